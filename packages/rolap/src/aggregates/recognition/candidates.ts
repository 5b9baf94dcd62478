import type { ColumnInfo } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import type { PlainCube } from '../../model/plain-cube.ts';
import type { Star } from '../../star/star.ts';
import type { AggregateTableInfo } from '../aggregate-control.ts';
import { BUILT_PREFIX } from '../built-format.ts';
import { counterpartIn, haveSameFacts } from '../lineage.ts';
import type { Holding } from '../summary.ts';
import { Unfit } from '../unfit.ts';
import { matchBuilt } from './built.ts';
import { matchByRules } from './by-rules.ts';
import { matchDeclared, selects } from './declared.ts';
import { anyOf } from './meanings.ts';
import type { Rules } from './rules.ts';

/** A table whose name says that it may be an aggregate of a cube's facts. */
export interface Candidate {
  readonly origin: AggregateTableInfo['origin'];
  readonly declared?: xml.AggregateTable;
  /** Undefined if it turns out to be none of the cube's. It throws {@link Unfit} if it cannot be used. */
  match(columns: readonly ColumnInfo[]): Holding[] | undefined;
}

/** Judges the names of tables for one cube. What any cube over the same fact table declares or excludes counts. */
export class Candidates {
  readonly declarations: readonly { readonly declared: xml.AggregateTable; readonly owner: PlainCube }[];
  private readonly star: Star;
  private readonly family: readonly PlainCube[];

  /** Without `rules`, only built tables are candidates. */
  constructor(
    private readonly cube: PlainCube,
    cubes: readonly PlainCube[],
    private readonly rules: Rules | undefined,
  ) {
    const own = factTableOf(cube);
    const shares = (other?: xml.Table): boolean =>
      own !== undefined && other?.name === own.name && other.schema === own.schema;
    this.star = cube.facts[0].star;
    this.family = [cube, ...cubes.filter((other) => other !== cube && shares(factTableOf(other)))];
    const declarations = this.family.flatMap((owner) =>
      (factTableOf(owner)?.aggregateTables ?? []).map((declared) => ({ declared, owner })),
    );
    const isPattern = ({ declared }: (typeof declarations)[number]): number => Number(declared.kind === 'pattern');
    this.declarations = rules ? declarations.sort((a, b) => isPattern(a) - isPattern(b)) : [];
  }

  named(table: string): Candidate | undefined {
    const candidate = this.built(table) ?? this.declared(table) ?? this.byRules(table);
    const excludes = this.family.flatMap((each) => factTableOf(each)?.aggregateExcludes ?? []);
    // What a pattern leaves out another declaration may take, but the rules may not.
    for (const { declared } of candidate?.origin === 'rules' ? this.declarations : []) {
      if (declared.kind === 'pattern' && selects(declared, table)) excludes.push(...declared.excludes);
    }
    if (candidate === undefined || !excludes.some((exclude) => selects(exclude, table))) return candidate;
    return refused(candidate, 'An AggExclude leaves it out.');
  }

  private built(table: string): Candidate | undefined {
    if (!table.startsWith(BUILT_PREFIX)) return undefined;
    return { origin: 'built', match: (columns) => matchBuilt(columns, this.cube) };
  }

  private declared(table: string): Candidate | undefined {
    const found = this.declarations.find(
      ({ declared }) =>
        selects(declared, table) &&
        !(declared.kind === 'pattern' && declared.excludes.some((each) => selects(each, table))),
    );
    if (found === undefined) return undefined;
    const { declared, owner } = found;
    const candidate: Candidate = {
      origin: 'declared',
      declared,
      match: (columns) => this.translate(matchDeclared(columns, declared, owner)),
    };
    if (haveSameFacts(this.star, owner.facts[0].star)) return candidate;
    return refused(candidate, `It is declared for the cube ${owner.name}, which filters the facts differently.`);
  }

  private byRules(table: string): Candidate | undefined {
    const { rules, star } = this;
    const facts = factTableOf(this.cube);
    if (!rules || !facts || !anyOf([rules.table], { name: facts.name })(table)) return undefined;
    const alike = this.family.filter((other) => haveSameFacts(star, other.facts[0].star));
    const candidate: Candidate = {
      origin: 'rules',
      match: (columns) => this.translate(matchByRules(columns, alike, rules)),
    };
    if (star.root.filter === undefined) return candidate;
    return refused(candidate, 'The cube filters its facts, so only a table that it declares can stand for them.');
  }

  /** Restates in this cube's star what was found for another's, and drops what this one lacks. */
  private translate(holdings: readonly Holding[]): Holding[] {
    return holdings.flatMap((holding): Holding[] => {
      if (holding.kind !== 'key' && holding.kind !== 'part') return [holding];
      const source = counterpartIn(this.star, holding.source);
      if (source === undefined) return [];
      if (holding.kind === 'part') return [{ ...holding, source }];
      return [
        { ...holding, source, above: (holding.above ?? []).flatMap((key) => counterpartIn(this.star, key) ?? []) },
      ];
    });
  }
}

export function factTableOf({ declared: { relation } }: PlainCube): xml.Table | undefined {
  return relation?.kind === 'table' ? relation : undefined;
}

function refused(candidate: Candidate, reason: string): Candidate {
  return {
    ...candidate,
    match(columns): undefined {
      // Of the built tables, those over other facts are not worth a word.
      if (candidate.origin === 'built' && candidate.match(columns) === undefined) return undefined;
      throw new Unfit(reason);
    },
  };
}
