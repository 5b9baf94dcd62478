import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import type { Options } from 'tsup';

// The built command line with every package that it needs, for an install from a git URL. Libraries stay outside:
// they are the root package's dependencies. The layout is that of packages/cli.
export default {
  entry: ['packages/cli/dist/bin.js', 'packages/cli/dist/index.js'],
  outDir: 'bundle/dist',
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  noExternal: [/^@cubewright\//],
  skipNodeModulesBundle: true,
  async onSuccess() {
    cpSync('packages/workbench/dist/page', 'bundle/dist/page', { recursive: true });
    for (const name of ['packed.cjs', 'packed.licenses.md']) cpSync(`packages/cli/dist/${name}`, `bundle/dist/${name}`);
    const { version } = JSON.parse(readFileSync('packages/cli/package.json', 'utf8'));
    writeFileSync('bundle/package.json', JSON.stringify({ type: 'module', version }));
  },
} satisfies Options;
