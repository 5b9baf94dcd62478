import type { ColumnInfo, TableName } from '@cubewright/dialects';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import type * as neutral from '../../model/index.ts';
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
  readonly declared?: neutral.AggregateTable;
  /** Undefined if it turns out to be none of the cube's. It throws {@link Unfit} if it cannot be used. */
  match(columns: readonly ColumnInfo[]): Holding[] | undefined;
}

/** Judges the names of tables for one cube. What any cube over the same fact table declares or excludes counts. */
export class Candidates {
  readonly declarations: readonly { readonly declared: neutral.AggregateTable; readonly owner: PlainCube }[];
  private readonly star: Star;
  private readonly family: readonly PlainCube[];

  /** Without `rules`, only built tables are candidates. */
  constructor(
    private readonly cube: PlainCube,
    cubes: readonly PlainCube[],
    private readonly rules: Rules | undefined,
  ) {
    const own = factTableOf(cube);
    const shares = (other?: TableName): boolean =>
      own !== undefined && other?.name === own.name && other.schema === own.schema;
    this.star = cube.facts[0].star;
    this.family = [cube, ...cubes.filter((other) => other !== cube && shares(factTableOf(other)))];
    const declarations = this.family.flatMap((owner) =>
      owner.factStar.group.aggregates.declared.map((declared) => ({ declared, owner })),
    );
    const isPattern = ({ declared }: (typeof declarations)[number]): number => Number(declared.pattern !== undefined);
    this.declarations = rules ? declarations.sort((a, b) => isPattern(a) - isPattern(b)) : [];
  }

  named(table: string): Candidate | undefined {
    const candidate = this.built(table) ?? this.declared(table) ?? this.byRules(table);
    const excludes = this.family.flatMap((each) => each.factStar.group.aggregates.excluded);
    // What a pattern leaves out another declaration may take, but the rules may not.
    for (const { declared } of candidate?.origin === 'rules' ? this.declarations : []) {
      if (selects(declared, table)) excludes.push(...declared.excluded);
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
      ({ declared }) => selects(declared, table) && !declared.excluded.some((each) => selects(each, table)),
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
    if (
      !rules ||
      !facts ||
      !this.cube.factStar.group.aggregates.usesRules ||
      !anyOf([rules.table], { name: facts.name })(table)
    )
      return undefined;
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

export function factTableOf({ factStar }: PlainCube): TableName | undefined {
  const { relation } = factStar.group.table;
  return relation.kind === 'table' ? relation : undefined;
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
