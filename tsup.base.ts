import type { Options } from 'tsup';

/** The build settings that every package shares. */
export function packageBuild(options: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    // The declarations come from tools/release/write-declarations.ts, which may be running at the same time.
    clean: ['!types/**'],
    ...options,
  };
}
