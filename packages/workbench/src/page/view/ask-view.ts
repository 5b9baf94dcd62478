import type { CubeResponse, FindResponse, QueryResponse } from '../../api/types.ts';
import { errorOf } from '../api/client.ts';
import { formulaNameOf } from './captions.ts';
import { emptyView } from './first-view.ts';
import { mdxOfFormula } from './formulas.ts';
import { choiceOf } from './member-names.ts';
import { type Findings, membersIn, mended } from './mend.ts';
import { opposite } from './place.ts';
import { edgesOf, toMdx } from './to-mdx.ts';
import type { Formula, View } from './view.ts';

/** The routes of one cube. */
export interface Server {
  query(mdx: string): Promise<QueryResponse>;
  find(names: readonly string[]): Promise<FindResponse>;
}

export interface Asked {
  /** With these, `mended` gives the view that was answered. */
  readonly findings: Findings;
  /** Undefined if no measure is left. */
  readonly answer: { readonly mdx: string; readonly result: QueryResponse } | undefined;
}

/** Answers as much of a view as this user can have. */
export async function askView(view: View, cube: CubeResponse, server: Server): Promise<Asked> {
  async function askWith(findings: Findings): Promise<Asked> {
    const rest = mended(view, cube, findings).view;
    const mdx = toMdx(rest, cube);
    if (mdx === undefined) return { findings, answer: undefined };
    try {
      const result = await server.query(mdx);
      const unshown = unshownHeadings(rest, result);
      if (unshown.length === 0) return { findings, answer: { mdx, result } };
      return await askWith({ ...findings, unshown: [...(findings.unshown ?? []), ...unshown] });
    } catch (error) {
      const mayBeFormula = isUnknownName(error) && rest.mdx === undefined && findings.brokenFormulas === undefined;
      const brokenFormulas = mayBeFormula ? await brokenAmong(rest, cube, server) : [];
      if (brokenFormulas.length === 0) throw error;
      return askWith({ ...findings, brokenFormulas });
    }
  }

  const names = view.mdx === undefined ? membersIn(mended(view, cube).view) : [];
  if (names.length === 0) return askWith({});
  const { members, found } = await server.find(names);
  const choices = found.map((index) => (index === null ? null : choiceOf(index, members)));
  return askWith({ members: new Map(names.map((name, index) => [name, choices[index]!])) });
}

/** The statement of one formula's grand total, with only the formulas that it is made of. */
export function trialOf(formula: Formula, view: View, cube: CubeResponse): string {
  const needed = new Set([formula]);
  // The loop also visits what it adds.
  for (const each of needed) {
    const mdx = mdxOfFormula(each.formula, view, cube).toLowerCase();
    for (const other of view.formulas) if (mdx.includes(formulaNameOf(other).toLowerCase())) needed.add(other);
  }
  const alone = { formulas: [...needed], measures: [{ measure: formulaNameOf(formula) }] };
  return toMdx({ ...emptyView(view.catalog, view.cube), ...alone }, cube)!;
}

async function brokenAmong(view: View, cube: CubeResponse, server: Server): Promise<string[]> {
  const broken: string[] = [];
  for (const formula of view.formulas) {
    const isBroken = await server.query(trialOf(formula, view, cube)).then(() => false, isUnknownName);
    if (isBroken) broken.push(formula.name);
  }
  return broken;
}

function isUnknownName(error: unknown): boolean {
  return errorOf(error).code.startsWith('MDX_UNKNOWN_');
}

/** The members of the sorts' headings that the opposite edge does not list. An empty result tells nothing. */
function unshownHeadings(view: View, { axes, members, cells }: QueryResponse): string[] {
  if (view.mdx !== undefined || cells.length === 0) return [];
  return (['rows', 'columns'] as const).flatMap((edge) => {
    const tuples = axes[edgesOf(view).indexOf(opposite(edge))]?.tuples ?? [];
    const lists = (names: readonly string[]): boolean =>
      tuples.some((tuple) => names.every((name) => tuple.some((index) => members[index]!.uniqueName === name)));
    return view[edge].flatMap(({ sort }) => {
      const names = sort?.at.map(({ member }) => member) ?? [];
      if (names.length === 0 || lists(names)) return [];
      const missing = names.filter((name) => !lists([name]));
      return missing.length > 0 ? missing : names;
    });
  });
}
