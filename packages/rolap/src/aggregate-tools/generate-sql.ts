import type { Select } from '@cubewright/dialects';
import { hashOf } from '../aggregates/built-format.ts';
import { NEVER } from '../aggregates/counting.ts';
import { contentOf, exactContentsOf } from '../aggregates/cube-names.ts';
import { factTableOf } from '../aggregates/recognition/candidates.ts';
import { columnName, foreignKeysOf, type Holding } from '../aggregates/summary.ts';
import { isDistinctCount } from '../cells/planning/parts.ts';
import { dottedName, levelsOf } from '../cubes/level-names.ts';
import type { MeasureBinding } from '../star/binding.ts';
import { besideFacts, type Design, designFor, groupFacts, tidied, withoutJoins } from './design.ts';
import { type LoggedQuery, TRACE_SETTINGS, trace } from './trace.ts';
import { type AggregateToolOptions, inWorkshop, type Workshop } from './workshop.ts';

export interface GenerateOptions extends AggregateToolOptions, LoggedQuery {}

export interface GeneratedTable {
  readonly cube: string;
  readonly table: string;
  /** A lost table keeps the foreign keys that the query needs, and a collapsed one its levels. */
  readonly kind: 'lost' | 'collapsed';
  /** Makes it empty, with the types that the database gives the values. */
  readonly create: string;
  readonly insert: string;
}

/**
 * Mondrian's AggGen: the SQL for a lost and a collapsed table for each grain that a query reads. They are named so that
 * the default rules recognise them. It runs the query, and writes nothing.
 */
export function generateAggregateSql(options: GenerateOptions): Promise<GeneratedTable[]> {
  return inWorkshop(options, { ...TRACE_SETTINGS, eliminateJoins: false }, async (workshop) => {
    const tables = new Map<string, GeneratedTable>();
    for (const demand of await trace(options, workshop)) {
      const design = designFor(demand);
      // Inline rows travel as parameters, which a script cannot have.
      const collapsed = withoutJoins(design, ({ relation }) => relation.kind === 'rows');
      for (const [kind, each] of [
        ['lost', lost(design)],
        ['collapsed', collapsed],
      ] as const) {
        const generated = await generate(kind, each, workshop);
        tables.set(generated.table, generated);
      }
    }
    return [...tables.values()];
  });
}

/** A distinct count of a foreign key is counted from that key. */
function lost(design: Design): Design {
  const foreignKeys = foreignKeysOf(design.cube.facts[0]);
  const keyed = design.measures.filter((each) => isDistinctCount(each) && foreignKeys.includes(each.argument!));
  const columns = [...design.columns, ...keyed.map(({ argument }) => argument!)];
  const measures = design.measures.filter((each) => !keyed.includes(each));
  return withoutJoins(tidied({ ...design, columns, measures }), () => true);
}

async function generate(kind: GeneratedTable['kind'], design: Design, workshop: Workshop): Promise<GeneratedTable> {
  const { database, sql } = workshop;
  const { cube } = design;
  const { star } = cube.facts[0];
  const holdings = holdingsOf(design);
  const select = groupFacts(star.from(design.levels.flatMap(({ path }) => path)), holdings);
  const text = async (statement: Select): Promise<string> =>
    (await database.compile(statement, { signal: sql.signal })).sql;

  const facts = factTableOf(cube)?.name ?? star.root.relation.alias;
  const rows = await text(select);
  const { schema, name } = besideFacts(cube, `agg_${kind[0]}_${hashOf(rows).slice(0, 6)}_${facts}`);
  const quoted = [schema ?? [], name]
    .flat()
    .map((part) => database.dialect.quoteIdentifier(part))
    .join('.');
  return {
    cube: cube.name,
    table: name,
    kind,
    create: `create table ${quoted} as ${await text({ ...select, where: NEVER, having: NEVER })}`,
    insert: `insert into ${quoted} ${rows}`,
  };
}

function holdingsOf({ cube, levels, columns, measures }: Design): Holding[] {
  const collapsed = levelsOf(cube.facts[0]).filter(({ level }) =>
    levels.some((lowest) => lowest.level.hierarchy === level.hierarchy && lowest.level.depth >= level.depth),
  );
  return [
    ...columns.map((source): Holding => ({ kind: 'key', source, column: columnName(source)! })),
    ...collapsed.map(
      ({ level, key }): Holding => ({
        kind: 'key',
        source: key,
        column: spelled(`${dottedName(level.hierarchy)}_${level.name}`),
      }),
    ),
    ...measures.flatMap(measureHoldings),
    { kind: 'factCount', column: 'fact_count' },
  ];
}

function measureHoldings(binding: MeasureBinding): Holding[] {
  if (binding.argument === undefined) return [];
  const source = columnName(binding.argument);
  if (source === undefined || isDistinctCount(binding)) {
    const content = contentOf(binding);
    return content === undefined ? [] : [{ ...content, column: spelled(binding.measure.definition.name) }];
  }
  return exactContentsOf(binding).flatMap((part) =>
    part.kind === 'part' ? { ...part, column: spelled(`${source}_${part.aggregator}`) } : [],
  );
}

function spelled(name: string): string {
  return name.toLowerCase().replace(/[ .]/g, '_');
}
