import { createRequire } from 'node:module';
import { configDefaults, defineConfig } from 'vitest/config';

// A folder in which other versions of these drivers are installed, to test those in place of the workspace's.
const { CUBEWRIGHT_TEST_DRIVERS_FROM: drivers, CUBEWRIGHT_TEST_SLOW: runsSlowTests } = process.env;
const alias = drivers
  ? ['pg', 'mysql2', 'mysql2/promise'].map((name) => ({
      find: new RegExp(`^${name}$`),
      replacement: createRequire(`${drivers}/`).resolve(name),
    }))
  : [];

export default defineConfig({
  resolve: { alias },
  // Packages import each other's sources, so a test needs no build.
  ssr: { resolve: { conditions: ['@cubewright/source', 'node'] } },
  test: {
    include: ['{packages,examples,docs,tools}/**/*.test.ts'],
    // What takes long is left to continuous integration, so that the rest stays quick enough to run often.
    exclude: [...configDefaults.exclude, ...(runsSlowTests ? [] : ['**/*.slow.test.ts'])],
    // The packages keep no global state, so test files can share their loaded modules.
    isolate: false,
    // The default leaves a core idle, which on a machine of two is half of it.
    maxWorkers: '100%',
    // Compiled modules are kept between runs.
    experimental: { fsModuleCache: true },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
