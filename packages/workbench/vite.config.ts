import { defineConfig } from 'vite';

export default defineConfig({
  root: 'src/page',
  base: './',
  logLevel: 'warn',
  resolve: { conditions: ['@cubewright/source', 'module', 'browser', 'production'] },
  build: {
    outDir: '../../dist/page',
    emptyOutDir: true,
    // The page's policy allows no `data:` addresses.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    // The bundled libraries' licences ask that their notices go with them.
    license: { fileName: 'LICENSES.md' },
  },
});
