import type { CubeBrowser } from '@cubewright/rolap';
import { type AskerOptions, queryOptionsOf } from '../config/asker-options.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { stringify } from '../output/json.ts';
import { printable } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface DescribeOptions extends SourceOptions, AskerOptions {
  readonly format: 'text' | 'json';
}

interface CubeOutline {
  readonly name: string;
  readonly description: string | undefined;
  readonly measures: readonly {
    readonly uniqueName: string;
    readonly aggregator: string | undefined;
    readonly formula: string | undefined;
  }[];
  readonly hierarchies: readonly { readonly uniqueName: string; readonly levels: readonly string[] }[];
  readonly sets: readonly string[];
}

export async function runDescribe(
  cube: string | undefined,
  options: DescribeOptions,
  terminal: Terminal,
): Promise<void> {
  const outlines = await withEngine(options, terminal, async ({ engine, catalog }) => {
    const asker = queryOptionsOf(options, catalog);
    const names = cube === undefined ? (await engine.cubes(asker)).map(({ name }) => name) : [cube];
    return Promise.all(names.map((name) => engine.browse(name, outlineOf, asker)));
  });
  await terminal.print(
    options.format === 'json' ? [stringify(outlines)] : outlines.flatMap(linesOf).slice(1).map(printable),
  );
}

async function outlineOf(browser: CubeBrowser): Promise<CubeOutline> {
  const { name, description, hierarchies, levels } = browser.cube;
  const measures = (await browser.measures()).filter(({ member }) => member.visible);
  return {
    name,
    description,
    measures: measures.map(({ member, aggregatorName: aggregator, formula }) => ({
      uniqueName: member.uniqueName,
      aggregator,
      formula,
    })),
    hierarchies: hierarchies
      .filter(({ dimension }) => dimension.type !== 'measures')
      .map((hierarchy) => ({
        uniqueName: hierarchy.uniqueName,
        levels: levels.filter((level) => level.hierarchy === hierarchy && !level.isAll).map((level) => level.name),
      })),
    sets: (await browser.namedSets()).map((set) => set.name),
  };
}

function linesOf({ name, description, measures, hierarchies, sets }: CubeOutline): string[] {
  const width = Math.max(0, ...[...measures, ...hierarchies].map(({ uniqueName }) => uniqueName.length));
  const item = (label: string, detail: string): string => `    ${label.padEnd(width)}  ${detail}`.trimEnd();
  const section = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`  ${title}`, ...items] : [];
  return [
    '',
    description === undefined ? name : `${name}: ${description}`,
    ...section(
      'Measures',
      measures.map((each) => item(each.uniqueName, each.aggregator ?? `= ${each.formula ?? '…'}`)),
    ),
    ...section(
      'Hierarchies',
      hierarchies.map((each) => item(each.uniqueName, each.levels.join(' › '))),
    ),
    ...section(
      'Sets',
      sets.map((set) => item(set, '')),
    ),
  ];
}
