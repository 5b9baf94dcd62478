import type { CalculatedMemberDefinition } from '@cubewright/calc/internal';
import { nearestNames, walk } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import type { BaseCube, StoredMeasure } from './base-cube.ts';
import { defineCalculatedMember } from './calculations.ts';
import { resolveDimension } from './cube-dimension.ts';
import type { CubeParts } from './cube-model.ts';
import { findNamed, type ModelContext } from './model-context.ts';

/** A measure or calculated member of a base cube. */
type Import = StoredMeasure | { readonly definition: CalculatedMemberDefinition; readonly base: BaseCube };

export function virtualCubeParts(
  declared: xml.VirtualCube,
  bases: readonly BaseCube[],
  context: ModelContext,
): CubeParts {
  const own = declared.calculatedMembers.map((member) => defineCalculatedMember(member, context));
  const listed = declared.measures.map((measure) => importMeasure(measure, bases, context));
  const imports = withOperands(listed, own);

  const dimensions = declared.dimensions.map((dimension) => {
    const user = imports.find(({ base }) => findNamed(base.dimensions, dimension.name));
    return resolveDimension(dimension, user?.base.declared.relation, context);
  });
  const relate = (measure: StoredMeasure): StoredMeasure => {
    const { base, definition } = measure;
    const unrelatedDimensions = dimensions.filter((dimension) => !base.has(dimension)).map(({ name }) => name);
    const usage = declared.cubeUsages.find(({ cubeName }) => findNamed(bases, cubeName) === base);
    const ignoresUnrelatedDimensions = usage?.ignoreUnrelatedDimensions;
    return { ...measure, definition: { ...definition, unrelatedDimensions, ignoresUnrelatedDimensions } };
  };
  return {
    declared,
    dimensions,
    measures: imports.filter(isStored).map(relate),
    calculatedMembers: [...imports.flatMap((item) => (isStored(item) ? [] : [item.definition])), ...own],
  };
}

function isStored(item: Import): item is StoredMeasure {
  return 'argument' in item;
}

/** What a base cube has to offer, each with its name. */
function offeredBy(base: BaseCube): { readonly name: string; readonly item: Import }[] {
  const items = [...base.measures, ...base.calculatedMembers.map((definition) => ({ definition, base }))];
  return items.map((item) => ({ name: item.definition.name, item }));
}

function importMeasure(declared: xml.VirtualCubeMeasure, bases: readonly BaseCube[], context: ModelContext): Import {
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
    if (isStored(importer)) continue;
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

function amend<Item extends Import>(item: Item, changes: Partial<Item['definition']>): Item {
  return { ...item, definition: { ...item.definition, ...changes } };
}
