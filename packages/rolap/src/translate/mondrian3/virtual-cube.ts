import type { CalculatedMemberDefinition } from '@cubewright/calc/internal';
import { nearestNames, walk } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import { findNamed } from '../../model/find-named.ts';
import type * as neutral from '../../model/index.ts';
import { defineCalculatedMember, defineNamedSet } from '../calculations.ts';
import type { Context } from '../context.ts';
import { labelsOf } from '../labels.ts';
import type { BaseCube } from './base-cube.ts';
import { resolveDimension } from './cube-dimension.ts';
import { translateDimension } from './dimension.ts';
import type { MemberTables } from './member-tables.ts';
import { type TimeDimension, timeDimensionsOf } from './time-dimensions.ts';

/** A measure or calculated member of a base cube. */
interface Import {
  readonly definition: neutral.Measure | CalculatedMemberDefinition;
  readonly base: BaseCube;
}

/** A cube whose measures are of the groups of other cubes. */
export function translateVirtualCube(
  declared: xml.VirtualCube,
  bases: readonly BaseCube[],
  context: Context,
  memberTables: MemberTables,
): neutral.Cube {
  const own = declared.calculatedMembers.map((member) => defineCalculatedMember(member, context));
  const listed = declared.measures.map((measure) => importMeasure(measure, bases, context));
  const imports = withOperands(listed, own);

  const timeDimensions = timeDimensionsOf(declared, bases[0]!.cube.measures[0]!.group.table, context);
  const taken = new Map(declared.dimensions.map((use) => [use, takeTimeDimension(use, bases, imports, context)]));
  const dimensions = declared.dimensions.map((dimension) => {
    const ofTime = taken.get(dimension);
    if (ofTime) return ofTime.dimension;
    const user = imports.find(({ base }) => findNamed(base.declared.dimensions, dimension.name));
    const resolved = resolveDimension(dimension, user?.base.declared.relation, context);
    return translateDimension(resolved, context, memberTables).dimension;
  });
  const ignoresUnrelated = (base: BaseCube): boolean | undefined =>
    declared.cubeUsages.find(({ cubeName }) => findNamed(bases, cubeName) === base)?.ignoreUnrelatedDimensions;
  return {
    ...labelsOf(declared),
    dimensions: [...dimensions, ...timeDimensions.map(({ dimension }) => dimension)].filter(
      ({ hierarchies }) => hierarchies.length > 0,
    ),
    measures: imports.flatMap(({ definition, base }) =>
      'group' in definition ? { ...definition, ignoresUnrelatedDimensions: ignoresUnrelated(base) } : [],
    ),
    defaultMeasure: declared.defaultMeasure,
    calculatedMembers: [
      ...[...taken.values(), ...timeDimensions].flatMap((each) => each?.members ?? []),
      ...imports.flatMap(({ definition }) => ('formula' in definition ? definition : [])),
      ...own,
    ],
    namedSets: declared.namedSets.map((set) => defineNamedSet(set, context)),
    place: context.place(declared),
  };
}

/** Facts meet a calendar by the names of its hierarchies and levels, so each cube must mean the same by them. */
function takeTimeDimension(
  use: xml.VirtualCubeDimension,
  bases: readonly BaseCube[],
  imports: readonly Import[],
  context: Context,
): TimeDimension | undefined {
  const found = findNamed(findNamed(bases, use.cubeName ?? '')?.timeDimensions ?? [], use.name);
  if (found === undefined) return undefined;
  const periodsOf = ({ hierarchies }: neutral.Dimension): string =>
    JSON.stringify(hierarchies.map(({ levels }) => levels.map(({ attribute }) => attribute.period)));
  for (const { base } of imports) {
    const namesake = findNamed(base.cube.dimensions, use.name);
    if (namesake === undefined || periodsOf(namesake) === periodsOf(found.dimension)) continue;
    const message = `"${use.name}" is not the same calendar in the cubes "${use.cubeName}" and "${base.name}".`;
    throw context.error('SCHEMA_CALENDARS_DIFFER', message, [use]);
  }
  const { caption = found.dimension.caption, description = found.dimension.description, visible } = use;
  return { ...found, dimension: { ...found.dimension, caption, description, visible } };
}

/** What a base cube has to offer, each with its name. */
function offeredBy(base: BaseCube): { readonly name: string; readonly item: Import }[] {
  const { measures } = base.cube;
  const ofTime = base.timeDimensions.flatMap(({ members }) => members);
  const calculatedMembers = base.cube.calculatedMembers.filter((member) => !ofTime.includes(member));
  return [...measures, ...calculatedMembers].map((definition) => ({
    name: definition.name,
    item: { definition, base },
  }));
}

function importMeasure(declared: xml.VirtualCubeMeasure, bases: readonly BaseCube[], context: Context): Import {
  const base = context.find(bases, declared.cubeName, 'cube', [declared, 'cubeName']);
  const last = context.identifier(declared.name, 'the name of a measure', [declared, 'name']).segments.at(-1)!;
  const name = last.kind === 'name' ? last.text : declared.name;
  const offered = offeredBy(base);
  const item = findNamed(offered, name)?.item;
  if (item === undefined) {
    const suggestions = nearestNames(
      name,
      offered.map((offer) => offer.name),
    );
    const message = `The cube "${base.name}" has no measure ${declared.name}.`;
    throw context.error('SCHEMA_UNKNOWN_NAME', message, [declared, 'name'], suggestions);
  }
  const annotations = { ...item.definition.annotations, ...declared.annotations };
  return amend(item, { visible: declared.visible, annotations });
}

/** Adds, unlisted, what imported formulas name in their own cubes and the virtual cube lacks. */
function withOperands(listed: readonly Import[], own: readonly CalculatedMemberDefinition[]): Import[] {
  const imports = [...listed];
  const taken = new Set([...listed.map((item) => item.definition), ...own].map(({ name }) => name.toLowerCase()));
  // The loop also visits what it adds.
  for (const importer of imports) {
    if (!('formula' in importer.definition)) continue;
    const named = namesIn(importer.definition);
    for (const { name, item } of offeredBy(importer.base)) {
      if (!named.has(name.toLowerCase()) || taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      imports.push(amend(item, { isUnlisted: true }));
    }
  }
  return imports;
}

function namesIn({ formula, properties = {} }: CalculatedMemberDefinition): Set<string> {
  const names = new Set<string>();
  for (const node of [formula, ...Object.values(properties)].flatMap((expression) => [...walk(expression)])) {
    if (node.kind !== 'identifier') continue;
    for (const segment of node.segments) if (segment.kind === 'name') names.add(segment.text.toLowerCase());
  }
  return names;
}

function amend(item: Import, changes: Pick<Import['definition'], 'visible' | 'annotations' | 'isUnlisted'>): Import {
  return { ...item, definition: { ...item.definition, ...changes } };
}
