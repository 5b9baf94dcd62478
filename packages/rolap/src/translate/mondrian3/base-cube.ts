import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import { defineCalculatedMember, defineMeasure, defineNamedSet } from '../calculations.ts';
import type { Context } from '../context.ts';
import { labelsOf } from '../labels.ts';
import { aggregateTablesOf } from './aggregate-tables.ts';
import { resolveDimension } from './cube-dimension.ts';
import { translateDimension } from './dimension.ts';
import type { MemberTables } from './member-tables.ts';
import { columnOf, tableOf } from './relations.ts';
import { type TimeDimension, timeDimensionsOf } from './time-dimensions.ts';

const FACT_COUNT = { name: 'Fact Count', aggregator: 'count', visible: false } as const;
const LEADING_DISTINCT = /^\s*distinct\b/i;

/** A cube with a fact table of its own, on which virtual cubes may draw. */
export interface BaseCube {
  readonly name: string;
  readonly declared: xml.Cube;
  readonly cube: neutral.Cube;
  readonly timeDimensions: readonly TimeDimension[];
}

export function translateBaseCube(declared: xml.Cube, context: Context, memberTables: MemberTables): BaseCube {
  const { name, relation } = declared;
  const table = tableOf(relation!, context);
  const dimensions = declared.dimensions.map((dimension) =>
    translateDimension(resolveDimension(dimension, relation, context), context, memberTables),
  );
  const timeDimensions = timeDimensionsOf(declared, table, context);
  const group: neutral.MeasureGroup = {
    name,
    table,
    links: [
      ...dimensions.flatMap((each) => each.linksFrom(table, relation!)),
      ...timeDimensions.flatMap(({ links }) => links),
    ],
    isCached: declared.cache,
    aggregates: aggregateTablesOf(relation!, context),
  };
  const calculatedMembers = declared.calculatedMembers.map((member) => defineCalculatedMember(member, context));

  const measures = declared.measures.map((measure) => translateMeasure(measure, group, context));
  const needsCount =
    !declared.measures.some(({ aggregator, cellReaderClass }) => aggregator === 'count' && !cellReaderClass) &&
    ![...declared.measures, ...declared.calculatedMembers].some((each) => each.name === FACT_COUNT.name);
  const cube: neutral.Cube = {
    ...labelsOf(declared),
    dimensions: [...dimensions, ...timeDimensions]
      .map(({ dimension }) => dimension)
      .filter(({ hierarchies }) => hierarchies.length > 0),
    measures: needsCount ? [...measures, { ...FACT_COUNT, group }] : measures,
    defaultMeasure: declared.defaultMeasure,
    calculatedMembers: [...timeDimensions.flatMap(({ members }) => members), ...calculatedMembers],
    namedSets: declared.namedSets.map((set) => defineNamedSet(set, context)),
    place: context.place(declared),
  };
  return { name, declared, cube, timeDimensions };
}

function translateMeasure(declared: xml.Measure, group: neutral.MeasureGroup, context: Context): neutral.Measure {
  const { cellReaderClass } = declared;
  const argument = columnOf(group.table, declared, ['column', 'expression'], context);
  const reader =
    cellReaderClass === undefined
      ? undefined
      : context.plugins.find('cellReaders', cellReaderClass, context.place(declared, 'cellReaderClass'));
  const measure = { ...defineMeasure(declared, context), group, reader };

  // Mondrian pastes the SQL into `count(…)`, so schemas also write `*` and `distinct x` there.
  if (argument === undefined || ('name' in argument ? argument.name : argument.sql.trim()) === '*') return measure;
  if (measure.aggregator === 'count' && 'sql' in argument && LEADING_DISTINCT.test(argument.sql)) {
    const sql = argument.sql.replace(LEADING_DISTINCT, '');
    return { ...measure, aggregator: 'distinct-count', argument: { ...argument, sql } };
  }
  return { ...measure, argument };
}
