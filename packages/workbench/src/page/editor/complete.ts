import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { quoteName, type Token } from '@cubewright/mdx-parser';
import type { CubeResponse, FunctionsResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { isVisible } from '../fields/field-nodes.ts';
import { tokens } from './highlight.ts';

export interface Vocabulary extends FunctionsResponse {
  readonly catalog: string;
  readonly cube: CubeResponse | undefined;
}

// biome-ignore format: a table
const KEYWORDS = [
  'SELECT', 'FROM', 'WHERE', 'WITH', 'MEMBER', 'SET', 'AS', 'ON', 'COLUMNS', 'ROWS', 'NON EMPTY', 'HAVING',
  'CASE', 'WHEN', 'THEN', 'ELSE', 'END', 'AND', 'OR', 'NOT', 'NULL',
  'FORMAT_STRING', 'SOLVE_ORDER', 'DRILLTHROUGH', 'MAXROWS', 'RETURN',
];
const MOST_MEMBERS = 500;

/** The start of a word, or of a name in brackets. */
const BEING_TYPED = /\[[^[\]]*|\w*/;

export async function complete(context: CompletionContext, vocabulary: Vocabulary): Promise<CompletionResult | null> {
  const { from, text } = context.matchBefore(BEING_TYPED)!;
  const before = context.state.field(tokens).filter(({ start }) => start < from);
  const last = before.at(-1);
  const isInProse =
    last !== undefined && (last.end > from || (last.end === from && /^(comment|unclosed)$/.test(last.kind)));
  const isAfterDot = last?.text === '.';
  if (isInProse || /^\d/.test(text) || (text === '' && !isAfterDot && !context.explicit)) return null;

  return {
    from,
    options: isAfterDot ? await afterDot(pathBefore(before), vocabulary) : atStart(vocabulary),
    validFor: /^(\[[^[\]]*|\w*)$/,
  };
}

function atStart({ cube, functions }: Vocabulary): Completion[] {
  const flags = new Set(functions.flatMap(({ reservedWords }) => reservedWords));
  const names = (detail: string, elements: readonly { uniqueName: string }[] = []): Completion[] =>
    elements.map(({ uniqueName }) => nameOption(uniqueName, detail));
  return [
    ...names('cube', cube && [cube]),
    ...names('hierarchy', [{ uniqueName: '[Measures]' }, ...(cube?.hierarchies.filter(isVisible) ?? [])]),
    ...names('measure', cube?.measures.filter(isVisible)),
    ...names('set', cube?.namedSets),
    ...functionOptions(functions, ['function']),
    ...[...new Set([...KEYWORDS, ...flags])].map((label) => ({ label })),
  ];
}

async function afterDot(path: readonly string[], { catalog, cube, functions }: Vocabulary): Promise<Completion[]> {
  const members = functionOptions(functions, ['property', 'method']);
  const first = path[0]?.toLowerCase();
  if (first === '[measures]' && path.length === 1) {
    return [
      ...(cube?.measures.filter(isVisible) ?? []).map(({ name }) => nameOption(quoteName(name), 'measure')),
      ...members,
    ];
  }

  const hierarchy = cube?.hierarchies.find(({ uniqueName }) => uniqueName.toLowerCase() === first);
  if (cube === undefined || hierarchy === undefined) return members;
  const levels = path.length === 1 ? hierarchy.levels.map(({ name }) => nameOption(quoteName(name), 'level')) : [];
  const parent = path.length === 1 ? hierarchy.allMember : path.join('.');
  // The path may be a level's, or not yet a name at all.
  const children = await api
    .members({ catalog, cube: cube.name, hierarchy: hierarchy.uniqueName, parent, limit: MOST_MEMBERS })
    .then(
      (response) => response.matches.map((index) => nameOption(quoteName(response.members[index]!.name), 'member')),
      () => [],
    );
  return [...levels, ...children, ...members];
}

/** The names before the final dot. */
function pathBefore(before: readonly Token[]): string[] {
  const path: string[] = [];
  for (let at = before.length - 1; before[at]?.text === '.'; at -= 2) {
    const segment = before[at - 1];
    if (segment === undefined || !['name', 'key', 'word'].includes(segment.kind)) return [];
    path.unshift(segment.kind === 'word' ? quoteName(segment.text) : segment.text);
  }
  return path;
}

function nameOption(label: string, detail: string): Completion {
  return { label, detail, boost: 1 };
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
