import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';

const SDK = '@cubewright/udf-sdk';

/** The default export of a package or a file, found from the file `from`. TypeScript is compiled on the way. */
export async function importDefault(specifier: string, from: string): Promise<unknown> {
  return defaultOf(await (await loaderAt(from)).import(specifier));
}

/** The default export of a module's text. Node's cache is passed by, so a changed file is read afresh. */
export async function evaluateDefault(text: string, filename: string): Promise<unknown> {
  return defaultOf(await (await loaderAt(filename)).evalModule(text, { filename, async: true, forceTranspile: true }));
}

async function loaderAt(file: string): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  // `defineConfig` must be found even where the command is installed globally and the project has no packages.
  const alias = { cubewright: fileURLToPath(new URL('./index.js', import.meta.url)) };
  const options = { alias, fsCache: false, interopDefault: false };
  const loader = createJiti(file, options);
  if (loader.esmResolve(SDK, { try: true })) return loader;
  // So must what a plug-in is written with. The command's own stands in where the project has none.
  return createJiti(file, { ...options, virtualModules: { [SDK]: await import('@cubewright/udf-sdk') } });
}

function defaultOf(module: unknown): unknown {
  return typeof module === 'object' && module !== null && 'default' in module ? defaultOf(module.default) : module;
}
