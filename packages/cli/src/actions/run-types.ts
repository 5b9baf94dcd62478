import type { CubeBrowser } from '@cubewright/rolap';
import { type AskerOptions, queryOptionsOf } from '../config/asker-options.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { printableJson } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';

export type TypesOptions = SourceOptions & AskerOptions;

/** A name that a query may use, and the key that it has in a row. */
type Entry = readonly [name: string, key: string];

export async function runTypes(options: TypesOptions, terminal: Terminal): Promise<void> {
  const cubes = await withEngine(options, terminal, async ({ engine, catalog }) => {
    const asker = queryOptionsOf(options, catalog);
    return Promise.all((await engine.cubes(asker)).map(({ name }) => engine.browse(name, cubeLines, asker)));
  });
  await terminal.print(['// Written by `cubewright types`.', '', 'export interface Cubes {', ...cubes.flat(), '}']);
}

async function cubeLines(browser: CubeBrowser): Promise<string[]> {
  const { name, levels } = browser.cube;
  const measures = (await browser.measures()).flatMap(({ member }): Entry[] => [
    [member.uniqueName, member.name],
    [member.name, member.name],
  ]);
  const named = levels.filter(({ isAll, hierarchy }) => !isAll && hierarchy.dimension.type !== 'measures');
  const fields = named.flatMap((level, index): Entry[] => {
    const isFirst = named[index - 1]?.hierarchy.uniqueName !== level.hierarchy.uniqueName;
    const names = isFirst ? [level.hierarchy.uniqueName, level.uniqueName] : [level.uniqueName];
    return names.map((each) => [each, level.name]);
  });
  return [`  ${quoted(name)}: {`, ...blockLines('measures', measures), ...blockLines('fields', fields), '  };'];
}

function blockLines(title: string, entries: readonly Entry[]): string[] {
  return [
    `    ${title}: {`,
    ...Array.from(new Map(entries), ([name, key]) => `      ${quoted(name)}: ${quoted(key)};`),
    '    };',
  ];
}

function quoted(text: string): string {
  return printableJson(JSON.stringify(text));
}
