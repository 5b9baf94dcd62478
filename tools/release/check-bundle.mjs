// Bundles a program that imports only `createEngine`, in a folder where the packages and esbuild are installed.
// It fails if that needs a database's driver, takes one in, or does not run.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(resolve('package.json'));
const { peerDependencies } = require(resolve('node_modules/@cubewright/dialects/package.json'));
const outfile = 'engine.mjs';
const { metafile } = await require('esbuild').build({
  stdin: { contents: "export { createEngine } from '@cubewright/rolap';", resolveDir: '.' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  // What any bundle of CommonJS libraries needs, to be a module.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  outfile,
  metafile: true,
});

const { inputs, imports } = metafile.outputs[outfile];
const taken = Object.keys(peerDependencies).filter(
  (name) =>
    imports.some(({ path }) => path === name) ||
    Object.entries(inputs).some(
      ([path, { bytesInOutput }]) => bytesInOutput > 0 && path.includes(`node_modules/${name}/`),
    ),
);
assert.deepEqual(taken, [], `The bundle has drivers that the program does not use: ${taken.join(', ')}.`);
assert.equal(typeof (await import(pathToFileURL(outfile))).createEngine, 'function');
