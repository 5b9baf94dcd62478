import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { quoteName, type Token, tokenize } from '@cubewright/mdx-parser';
import type { CubeResponse, FunctionsResponse } from '../../api/types.ts';
import { isVisible } from '../fields/field-nodes.ts';
import { BEING_TYPED, replaceName, restOfName } from './accept.ts';
import { tokens } from './highlight.ts';
import { cubeNamed, isWord, type OwnName, ownNames, type Path, pathEndingAt } from './statement-names.ts';

/** What there is to complete in one catalog. */
export interface Vocabulary extends FunctionsResponse {
  readonly cubes: readonly string[];
  /** The cube that is meant until the statement names one. */
  readonly usualCube: string;
  describe(cube: string): Promise<CubeResponse>;
  /** The names of a member's children, or of the roots. */
  children(of: { cube: string; hierarchy: string; parent: string | undefined }): Promise<readonly string[]>;
}

/** The names that hold in one statement. */
interface Scope {
  readonly vocabulary: Vocabulary;
  readonly cube: CubeResponse | undefined;
  readonly own: readonly OwnName[];
}

// biome-ignore format: a table
const KEYWORDS = [
  'SELECT', 'FROM', 'WHERE', 'WITH', 'MEMBER', 'SET', 'AS', 'ON', 'COLUMNS', 'ROWS', 'NON EMPTY', 'HAVING',
  'CASE', 'WHEN', 'THEN', 'ELSE', 'END', 'AND', 'OR', 'NOT', 'NULL',
  'FORMAT_STRING', 'SOLVE_ORDER', 'DRILLTHROUGH', 'MAXROWS', 'RETURN',
];
const MEASURES = '[Measures]';

export async function complete(context: CompletionContext, vocabulary: Vocabulary): Promise<CompletionResult | null> {
  const { from, text } = context.matchBefore(BEING_TYPED)!;
  const previous = context.state.field(tokens).findLast(({ start }) => start < from);
  const isInProse =
    previous !== undefined &&
    (previous.end > from || (previous.end === from && /^(comment|unclosed)$/.test(previous.kind)));
  if (isInProse || /^\d/.test(text) || (text === '' && previous?.text !== '.' && !context.explicit)) return null;

  // An open bracket would take in the rest of its line, so the statement is read without what is being typed.
  const { state, pos } = context;
  const rest = restOfName(text, state.sliceDoc(pos, state.doc.lineAt(pos).to), '');
  const around = `${state.sliceDoc(0, from)} ? ${state.sliceDoc(pos + rest.length)}`;
  const code = tokenize(around).filter(({ kind }) => kind !== 'comment');
  const before = code.filter(({ start }) => start < from);
  const options = await optionsAfter(before, () => scopeOf(code, vocabulary), vocabulary);
  return {
    from,
    options: options.map((option) => ({ ...option, apply: replaceName })),
    validFor: (typed) => BEING_TYPED.exec(typed)![0] === typed && !typed.endsWith(']'),
  };
}

async function optionsAfter(
  before: readonly Token[],
  scope: () => Promise<Scope>,
  { cubes }: Vocabulary,
): Promise<Completion[]> {
  const last = before.at(-1);
  if (isWord(last, 'FROM')) return cubes.map((name) => nameOption(quoteName(name), 'cube'));
  if (last?.text === '.') return afterDot(pathEndingAt(before, before.length - 2), await scope());
  // The name of a new set is the user's to make up.
  return isWord(last, 'SET') ? [] : atStart(await scope());
}

async function scopeOf(code: readonly Token[], vocabulary: Vocabulary): Promise<Scope> {
  const named = cubeNamed(code);
  const name = vocabulary.cubes.find((each) => isSame(quoteName(each), named)) ?? vocabulary.usualCube;
  // Without the cube there are still functions and keywords to offer.
  return { vocabulary, own: ownNames(code), cube: await vocabulary.describe(name).catch(() => undefined) };
}

function atStart({ cube, own, vocabulary: { functions } }: Scope): Completion[] {
  const flags = new Set(functions.flatMap(({ reservedWords }) => reservedWords));
  const names = (detail: string, elements: readonly { uniqueName: string }[] = []): Completion[] =>
    elements.map(({ uniqueName }) => nameOption(uniqueName, detail));
  return [
    ...own.map(({ kind, path }) => ownOption(path.join('.'), kind)),
    ...names('hierarchy', [{ uniqueName: MEASURES }, ...(cube?.hierarchies.filter(isVisible) ?? [])]),
    ...names('measure', cube?.measures.filter(isVisible)),
    ...names('set', cube?.namedSets),
    ...functionOptions(functions, ['function']),
    ...[...new Set([...KEYWORDS, ...flags])].map((label) => ({ label })),
  ];
}

async function afterDot(path: Path, scope: Scope): Promise<Completion[]> {
  const name = path.join('.');
  const own = scope.own.filter((each) => each.path.length > 1 && isSame(each.path.slice(0, -1).join('.'), name));
  return [
    ...own.map((each) => ownOption(each.path.at(-1)!, each.kind)),
    ...(await namesUnder(name, scope)),
    ...functionOptions(scope.vocabulary.functions, ['property', 'method']),
  ];
}

async function namesUnder(name: string, { cube, vocabulary }: Scope): Promise<Completion[]> {
  if (cube === undefined) return [];
  const options = (detail: string, elements: readonly { name: string }[]): Completion[] =>
    elements.map((element) => nameOption(quoteName(element.name), detail));
  if (isSame(name, MEASURES)) return options('measure', cube.measures.filter(isVisible));

  const hierarchy = cube.hierarchies.find(({ uniqueName }) => isWithin(name, uniqueName));
  if (hierarchy === undefined) {
    // In a Mondrian 4 schema a hierarchy's name starts with its dimension's.
    const ofDimension = cube.hierarchies.filter((each) => isVisible(each) && isWithin(each.uniqueName, name));
    return ofDimension.map(({ uniqueName }) => nameOption(uniqueName.slice(name.length + 1), 'hierarchy'));
  }
  const isTop = isSame(name, hierarchy.uniqueName);
  // The name may be a level's, or not yet a name at all.
  const children = await vocabulary
    .children({ cube: cube.name, hierarchy: hierarchy.uniqueName, parent: isTop ? hierarchy.allMember : name })
    .catch(() => []);
  return [
    ...options('level', isTop ? hierarchy.levels : []),
    ...children.map((child) => nameOption(quoteName(child), 'member')),
  ];
}

function isSame(name: string, other: string | undefined): boolean {
  return name.toLowerCase() === other?.toLowerCase();
}

function isWithin(name: string, outer: string): boolean {
  return `${name}.`.toLowerCase().startsWith(`${outer}.`.toLowerCase());
}

function nameOption(label: string, detail: string): Completion {
  return { label, detail, boost: 1 };
}

function ownOption(label: string, kind: OwnName['kind']): Completion {
  return { label, detail: `${kind} of this query`, boost: 2 };
}

function functionOptions(functions: Vocabulary['functions'], syntaxes: readonly string[]): Completion[] {
  return functions
    .filter(({ syntax }) => syntaxes.includes(syntax))
    .map(({ name, signatures, summary }) => ({
      label: name,
      detail: signatures[0]?.returns,
      info: `${signatures[0]?.text}\n\n${summary}`,
    }));
}
