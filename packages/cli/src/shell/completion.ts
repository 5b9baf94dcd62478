import { quoteName } from '@cubewright/mdx-parser';
import type { CubeBrowser, Engine, QueryOptions } from '@cubewright/rolap';
import { controlCharacters } from '../terminal/printable.ts';
import { shellCommands } from './commands.ts';

/** The finished segments of the name before the cursor, and the one being typed. */
const NAME_AT_END = /((?:(?:\[(?:[^\]]|\]\])*\]|\w+)\.)*)(\[(?:[^\]]|\]\])*|\w*)$/;
const CUBE_PLACE = /(?:\bfrom|^cube|^expr)\s+$/i;
const CUBE_IN_TEXT = /(?:\bfrom|^expr)\s+(?:\[((?:[^\]]|\]\])*)\]|(\w+))/i;
const LONGEST_NAME = 1000;
const MOST_CHOICES = 200;

export interface Completions {
  /** What the choices replace. */
  readonly typed: string;
  readonly choices: readonly string[];
}

/** Completes commands, cubes, hierarchies, levels, members and functions. `text` is the statement up to the cursor. */
export async function complete(text: string, engine: Engine, options: QueryOptions): Promise<Completions> {
  const [written = '', qualifier = '', typed = ''] = NAME_AT_END.exec(text.slice(-LONGEST_NAME)) ?? [];
  const before = text.slice(0, text.length - written.length);
  const cubes = (await engine.cubes(options)).map(({ name }) => name);

  let names: string[];
  let words: string[] = [];
  if (CUBE_PLACE.test(before)) names = cubes;
  else {
    // FROM is usually typed last, so until then every cube has a say.
    const [, bracketed, bare] = CUBE_IN_TEXT.exec(text) ?? [];
    const named = cubes.filter((cube) => cube.toLowerCase() === (bracketed ?? bare)?.toLowerCase());
    const each = (named.length > 0 ? named : cubes).map((cube) =>
      engine.browse(cube, (browser) => namesUnder(qualifier.slice(0, -1), browser), options),
    );
    names = (await Promise.all(each)).flat();
    const syntaxes = qualifier === '' && !before.endsWith('.') ? ['function'] : ['method', 'property'];
    words = engine.functions().flatMap(({ name, syntax }) => (syntaxes.includes(syntax) ? name : []));
    if (text === typed) words = [...shellCommands.keys(), 'SELECT', 'WITH', 'DRILLTHROUGH'];
  }

  const startsRight = (choice: string): boolean => choice.toLowerCase().startsWith(typed.toLowerCase());
  const spelled = names.map((name) => (/^\w+$/.test(typed) && /^\w+$/.test(name) ? name : quoteName(name)));
  const choices = [...new Set([...spelled, ...words])].filter(
    (choice) => startsRight(choice) && choice.search(controlCharacters) < 0,
  );
  return { typed, choices: choices.slice(0, MOST_CHOICES) };
}

async function namesUnder(qualifier: string, browser: CubeBrowser): Promise<string[]> {
  const { hierarchies, levels } = browser.cube;
  const namesOf = (elements: readonly { readonly name: string }[]): string[] => elements.map(({ name }) => name);
  if (qualifier === '') return namesOf([...hierarchies, ...(await browser.namedSets())]);

  const isMeant = (element: { name: string; uniqueName: string }): boolean =>
    [element.uniqueName, element.name].some((name) => name.toLowerCase() === qualifier.toLowerCase());
  const hierarchy = hierarchies.find(isMeant);
  if (hierarchy?.dimension.type === 'measures') return namesOf((await browser.measures()).map(({ member }) => member));
  if (hierarchy !== undefined) {
    const roots = await browser.roots(hierarchy);
    const underAll = await browser.children(roots.filter(({ isAll }) => isAll));
    return namesOf([...levels.filter((level) => level.hierarchy === hierarchy), ...roots, ...underAll.flat()]);
  }
  const [member] = await browser.find([qualifier]);
  return member === undefined ? [] : namesOf((await browser.children([member])).flat());
}
