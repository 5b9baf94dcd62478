import { hierarchyOf } from './hierarchies.ts';
import { measure, named, uniqueName } from './members.ts';
import type { Axis, Formula, MemberExpression, Query, SetExpression } from './query.ts';

export function toMdx(query: Query): string {
  const { members = [], sets = [], axes, slicer, drillthrough } = query;
  const definitions = [
    ...members.map(({ hierarchy, name, formula, solveOrder }) => {
      const order = solveOrder === undefined ? '' : `, SOLVE_ORDER = ${solveOrder}`;
      return `  MEMBER ${uniqueName(named(hierarchy, name))} AS ${formulaText(formula)}${order}`;
    }),
    ...sets.map(({ name, set }) => `  SET [${name}] AS ${setText(set)}`),
  ];
  const lines = [
    drillthrough && 'DRILLTHROUGH',
    definitions.length > 0 && 'WITH',
    ...definitions,
    selectText(axes.map(axisText)),
    `FROM ${sourceText(query)}`,
    slicer && `WHERE ${setText(slicer)}`,
    drillthrough && `RETURN ${uniqueName(measure(drillthrough))}`,
  ];
  return lines.filter(Boolean).join('\n');
}

function selectText(axes: readonly string[]): string {
  return `SELECT ${axes.map((axis, index) => `${axis} ON ${index}`).join(', ')}`.trim();
}

function axisText({ set, filter, isNonEmpty }: Axis): string {
  const condition = filter && `${uniqueName(measure(filter.measure))} > ${filter.above}`;
  const text = condition ? call('Filter', setText(set), condition) : setText(set);
  return isNonEmpty ? `NON EMPTY ${text}` : text;
}

function sourceText({ cube, subselects = [] }: Query): string {
  return subselects.reduce(
    (inner, { axes, isNonVisual }) =>
      `${isNonVisual ? 'NON VISUAL ' : ''}(${selectText(axes.map(setText))} FROM ${inner})`,
    `[${cube}]`,
  );
}

export function formulaText(formula: Formula): string {
  switch (formula.kind) {
    case 'number':
      return String(formula.value);
    case 'cell':
      return tupleText(formula.at);
    case 'validMeasure':
      return `ValidMeasure(${uniqueName(measure(formula.measure))})`;
    case 'arithmetic':
      return `(${formulaText(formula.left)} ${formula.operator} ${formulaText(formula.right)})`;
    case 'count':
      return call('Count', setText(formula.set));
    case 'sum':
      return call('Sum', setText(formula.set), formula.formula && formulaText(formula.formula));
    case 'aggregate':
      return call('Aggregate', setText(formula.set), formula.at && tupleText(formula.at));
    default:
      throw new Error('Only the schema declares a time calculation.');
  }
}

function setText(set: SetExpression): string {
  switch (set.kind) {
    case 'tuples':
      return `{${set.tuples.map(tupleText).join(', ')}}`;
    case 'level':
      return `[${set.hierarchy}].[${set.level}].Members`;
    case 'children':
      return `${memberText(set.of)}.Children`;
    case 'toDate':
      return call(set.level === 'Year' ? 'Ytd' : 'Qtd', memberText(set.of));
    case 'lastPeriods':
      return call('LastPeriods', set.count, memberText(set.of));
    case 'concatenation':
      return `{${set.sets.map(setText).join(', ')}}`;
    case 'crossjoin':
      return set.sets.map(setText).join(' * ');
    case 'namedSet':
      return `[${set.name}]`;
  }
}

function tupleText(members: readonly MemberExpression[]): string {
  const text = members.map(memberText).join(', ');
  return members.length === 1 ? text : `(${text})`;
}

function memberText(member: MemberExpression): string {
  switch (member.kind) {
    case 'stored':
    case 'named':
      return uniqueName(member);
    case 'current':
      return `[${member.hierarchy}].CurrentMember`;
    case 'parent':
      return `${memberText(member.of)}.Parent`;
    case 'lag':
      return `${memberText(member.of)}.${member.by === 1 ? 'PrevMember' : call('Lag', member.by)}`;
    case 'parallelPeriod':
      return call('ParallelPeriod', `[${hierarchyOf(member)}].[${member.level}]`, member.by, memberText(member.of));
    case 'closingPeriod':
      return call('ClosingPeriod', `[${hierarchyOf(member)}].[${member.level}]`, memberText(member.of));
  }
}

function call(name: string, ...args: (string | number | undefined)[]): string {
  return `${name}(${args.filter((argument) => argument !== undefined).join(', ')})`;
}
