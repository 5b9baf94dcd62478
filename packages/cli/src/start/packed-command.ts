/**
 * Node takes longer to find, read and compile the 500 modules of a query than the engine does to answer a small one. So
 * the build packs them into one script (see `tsup.packed.ts`), and what V8 compiles of that is kept for the next run.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { CodeCache } from './code-cache.ts';

interface Packed {
  exports: { main?(args: readonly string[]): Promise<ExitCode> };
}

const own = createRequire(import.meta.url);

/** Undefined if there is no packed script, as when the command runs from its sources. */
export async function runPacked(args: readonly string[]): Promise<ExitCode | undefined> {
  const filename = fileURLToPath(new URL('./packed.cjs', import.meta.url));
  if (!existsSync(filename)) return undefined;

  const source = readFileSync(filename);
  const cache = new CodeCache(source);
  const cachedData = cache.read();
  const script = new Script(`(function (module, require, urlOfCommand, urlOfPackage) {${source}\n})`, {
    filename,
    cachedData,
  });
  const packed: Packed = { exports: {} };
  script.runInThisContext()(packed, requireOutside, import.meta.url, urlOfPackage);

  const exitCode = await packed.exports.main!(args);
  // V8 compiles a function when it is first called, so the cache is made once a query has been answered.
  const isMissing = cachedData === undefined || script.cachedDataRejected;
  if (isMissing && exitCode === exitCodes.success) cache.write(script.createCachedData());
  return exitCode;
}

/** Stands for `import.meta.url` in a packed package. In an install from git they all lie where the command does. */
function urlOfPackage(name: string): string {
  try {
    return pathToFileURL(own.resolve(name)).href;
  } catch {
    return import.meta.url;
  }
}

/** A library that is not packed is looked for from the package that depends on it. */
function requireOutside(name: string): unknown {
  if (name === 'jiti' || isBuiltin(name)) return own(name);
  const dependent = name.startsWith('read-excel-file') ? '@cubewright/infer' : '@cubewright/dialects';
  return createRequire(urlOfPackage(dependent))(name);
}
