/** Checks the imports of `packages/` in the working folder: the rules of `.dependency-cruiser.cjs`, then the layers. */
import { cruise, format, type ICruiseResult } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import { describeCycle, findCycles, type Import } from './cycles.ts';

const SOURCE_FILE = /^packages\/(?<name>[^/]+)\/src\/(?<path>.+)$/;

const options = await extractOptions('./.dependency-cruiser.cjs');
const graph = (await cruise(['packages'], options, options.enhancedResolveOptions)).output as ICruiseResult;
const rules = await format(graph, { outputType: 'err-long' });
console.log(String(rules.output).trim());

const problems = [...importsByPackage(graph)].flatMap(([name, imports]) =>
  findCycles(imports).map((cycle) => `The layers of packages/${name}/src form a cycle: ${describeCycle(cycle)}`),
);
console.log(problems.join('\n\n') || '✔ no layer is on a cycle');
process.exitCode = rules.exitCode > 0 || problems.length > 0 ? 1 : 0;

function importsByPackage({ modules }: ICruiseResult): Map<string, Import[]> {
  const byPackage = new Map<string, Import[]>();
  for (const { source, dependencies } of modules) {
    const from = SOURCE_FILE.exec(source)?.groups;
    if (!from) continue;
    const imports = byPackage.get(from.name!) ?? [];
    byPackage.set(from.name!, imports);
    for (const { resolved } of dependencies) {
      const to = SOURCE_FILE.exec(resolved)?.groups;
      if (to && to.name === from.name) imports.push({ from: from.path!, to: to.path! });
    }
  }
  return byPackage;
}
