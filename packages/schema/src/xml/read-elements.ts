import { z } from 'zod';
import { type Fields, formsOf, kindOf, type Model } from '../model/introspect.ts';
import { quote } from '../problems/quote.ts';
import { suggest } from '../problems/suggest.ts';
import type { Reading as AnyReading, Place } from '../source/reading.ts';
import { type Guarded, isGuarded, lostFilter } from './lost-filters.ts';
import { attributesOf, type ObjectElement, repeats, tagOf, type Vocabulary } from './vocabulary.ts';
import type { XmlElement } from './xml-tree.ts';

/** Mondrian does not know these, so no place among their siblings is wrong. */
const UNORDERED: ReadonlySet<string> = new Set([
  'Calendar',
  'TimeCalculations',
  'ForeignKey',
  'Key',
  'RowFilter',
  'SharedTable',
]);

interface XmlAttribute {
  readonly value: string;
  readonly offset: number;
}

interface Reading extends AnyReading {
  readonly vocabulary: Vocabulary;
  readonly within?: Guarded;
}

/** Turns the root element into a draft of the model, as leniently as Mondrian, and warns of all that is ignored. */
export function readElements(root: XmlElement, reading: Reading): Fields {
  const { report } = reading;
  const has = (name: string): boolean => root.children.some((child) => isNamed(child, name));
  if (!isNamed(root, 'Schema')) {
    const finding = { code: 'SCHEMA_NOT_A_SCHEMA', message: `The root is <${root.name}>, not <Schema>.` } as const;
    if (!has('Cube')) report.stop(root.offset, finding);
    report.warning(root.offset, finding);
  }
  return readObject(root, reading.vocabulary.root, reading);
}

export function isNamed(element: XmlElement, name: string): boolean {
  return element.name.toLowerCase() === name.toLowerCase();
}

function readElement(element: XmlElement, name: string, outer: Reading): unknown {
  const reading = isGuarded(name) ? { ...outer, within: name } : outer;
  const definition = reading.vocabulary.elements[name]!;
  if (definition.form === 'object') return readObject(element, definition, reading);
  knownAttributes(element, [], reading);
  if (definition.form === 'text') return readText(element, reading);
  if (definition.form === 'record') return readRecord(element, definition, reading);
  return knownChildren(element, definition.items, reading).map(([child, item]) => readElement(child, item, reading));
}

function readText(element: XmlElement, reading: Reading): string {
  knownChildren({ ...element, text: '' }, [], reading);
  return element.attributes['xml:space'] === 'preserve' ? element.text : element.text.trim();
}

/** The pieces of an element's text, with its children between them. */
function readParts(element: XmlElement, names: readonly string[], reading: Reading): unknown[] {
  const parts: unknown[] = [];
  let from = 0;
  for (const [child, name] of knownChildren({ ...element, text: '' }, names, reading)) {
    parts.push(element.text.slice(from, child.textOffset), readElement(child, name, reading));
    from = child.textOffset;
  }
  parts.push(element.text.slice(from));
  if (element.attributes['xml:space'] !== 'preserve') {
    parts[0] = String(parts[0]).trimStart();
    parts.push(String(parts.pop()).trimEnd());
  }
  return parts.filter((part) => part !== '');
}

function readRecord(element: XmlElement, { entry, key }: { entry: string; key: string }, reading: Reading): Fields {
  const record: Fields = Object.create(null);
  const place = placeOf(record, element, reading);
  for (const [child] of knownChildren(element, [entry], reading)) {
    const name = knownAttributes(child, [key], reading).get(key)?.value;
    if (name === undefined) {
      reading.report.error(child.offset, { code: 'SCHEMA_MISSING_VALUE', message: `<${child.name}> needs "${key}".` });
      continue;
    }
    if (name in record) {
      const message = `This <${child.name}> is ignored: a later one is also for ${quote(name)}.`;
      reading.report.warning(place.fields.get(name), { code: 'SCHEMA_IGNORED_ELEMENT', message });
    }
    record[name] = readText(child, reading);
    place.fields.set(name, child.offset);
  }
  return record;
}

function readObject(element: XmlElement, definition: ObjectElement, reading: Reading): Fields {
  const { model } = definition;
  const draft: Fields = model.shape.kind ? { kind: kindOf(model) } : {};
  const place = placeOf(draft, element, reading);

  const fields = attributesOf(definition);
  if (model.shape.formula) fields.set('formula', 'formula');
  for (const [name, attribute] of knownAttributes(element, [...fields.keys()], reading)) {
    const field = fields.get(name)!;
    draft[field] = readAttribute(name, attribute, model.shape[field], reading);
    place.fields.set(field, attribute.offset);
  }

  if (model.shape.text) draft.text = readText(element, reading);
  else if (definition.children.parts) draft.parts = readParts(element, definition.children.parts, reading);
  else readChildren(element, definition, draft, reading);

  if (model.shape.formula && draft.formula === undefined) {
    draft.formula = isNamed(element, 'NamedSet') ? '{}' : 'NULL';
    const message = `<${element.name}> has no formula, so it is empty.`;
    reading.report.warning(element.offset, { code: 'SCHEMA_MISSING_VALUE', message });
  }
  return draft;
}

function readAttribute(name: string, { value, offset }: XmlAttribute, model: Model, { report }: Reading): string {
  if (name === 'rollupPolicy') return value.toLowerCase();
  if (name === 'levelType' && value === 'TimeHalfYear') return 'TimeHalfYears';
  if (!(formsOf(model)[0] instanceof z.ZodBoolean) || /^(true|false)$/i.test(value)) return value;
  report.warning(offset, {
    code: 'SCHEMA_INVALID_VALUE',
    message: `"${name}" should be true or false. ${quote(value)} counts as false.`,
    suggestions: suggest(value, ['true', 'false']),
  });
  return 'false';
}

function readChildren(element: XmlElement, definition: ObjectElement, draft: Fields, reading: Reading): void {
  const { report, places } = reading;
  const place = places.get(draft)!;
  const slots = Object.entries(definition.children);
  const filled = new Set<string>();
  let furthest = { index: 0, name: '' };

  for (const [child, name] of knownChildren(
    element,
    slots.flatMap(([, names]) => names),
    reading,
  )) {
    const index = slots.findIndex(([field, names]) => names.includes(name) && !filled.has(field));
    const field = slots[index]?.[0];
    if (field === undefined) {
      const message = `<${child.name}> is ignored: <${element.name}> has no room for another.`;
      report.warning(child.offset, { code: 'SCHEMA_IGNORED_ELEMENT', message });
      continue;
    }
    if (name === 'VirtualCube' && !child.attributes.name) {
      report.warning(child.offset, {
        code: 'SCHEMA_IGNORED_ELEMENT',
        message: '<VirtualCube> is ignored: it has no name.',
      });
      continue;
    }
    if (!UNORDERED.has(name) && (index >= furthest.index || !reading.vocabulary.isOrdered)) {
      furthest = { index, name };
    } else if (!UNORDERED.has(name)) {
      const message = `<${name}> belongs before <${furthest.name}>. It is read, but Mondrian would skip it.`;
      report.warning(child.offset, { code: 'SCHEMA_ELEMENT_ORDER', message });
    }

    const value = readElement(child, name, reading);
    if (repeats(definition, field, reading.vocabulary)) {
      const list = draft[field];
      if (Array.isArray(list)) list.push(value);
      else draft[field] = [value];
    } else {
      if (draft[field] !== undefined) {
        const message = `The attribute "${field}" is ignored: <${child.name}> takes its place.`;
        report.warning(place.fields.get(field), { code: 'SCHEMA_IGNORED_ATTRIBUTE', message });
      }
      draft[field] = value;
      place.fields.set(field, child.offset);
      filled.add(field);
    }
  }
}

function placeOf(draft: object, { name, offset }: XmlElement, { places }: Reading): Place {
  const place: Place = { offset, fields: new Map(), label: `<${name}>` };
  places.set(draft, place);
  return place;
}

/** The attributes of the given names that are not empty. */
function knownAttributes(element: XmlElement, names: readonly string[], reading: Reading): Map<string, XmlAttribute> {
  const known = new Map<string, XmlAttribute>();
  for (const [name, offset] of element.attributeOffsets) {
    const value = element.attributes[name];
    if (names.includes(name)) {
      if (value) known.set(name, { value, offset });
    } else if (!/^(xmlns$|xmlns:|xml:|xsi:|metamodelVersion$)/.test(name)) {
      if (value && refuses(element, { name, offset, children: [] }, names, reading)) continue;
      reading.report.warning(offset, {
        code: 'SCHEMA_IGNORED_ATTRIBUTE',
        message: `The attribute ${quote(name)} is ignored: <${element.name}> has none of that name.`,
        suggestions: suggest(name, names),
      });
    }
  }
  return known;
}

/** The children of the given names, in whatever case, each with its proper name. */
function knownChildren(element: XmlElement, names: readonly string[], reading: Reading): [XmlElement, string][] {
  const { report } = reading;
  const text = element.text.trim();
  if (text !== '' && reading.within === 'RowFilter') {
    const message = `<${element.name}> has the text ${quote(text)}. Put each value in a <Value>.`;
    report.error(element.offset, { code: 'SCHEMA_ROW_FILTER', message });
  } else if (text !== '') {
    const message = `The text ${quote(text)} in <${element.name}> is ignored.`;
    report.warning(element.offset, { code: 'SCHEMA_IGNORED_TEXT', message });
  }
  return element.children.flatMap((child): [XmlElement, string][] => {
    const name = names.find((candidate) => isNamed(child, tagOf(candidate)));
    if (name !== undefined) return [[child, name]];
    if (refuses(element, child, names.map(tagOf), reading)) return [];
    report.warning(child.offset, {
      code: 'SCHEMA_IGNORED_ELEMENT',
      message: `<${child.name}> is ignored: it does not belong in <${element.name}>.`,
      suggestions: suggest(child.name, names.map(tagOf)),
    });
    return [];
  });
}

/** Reports an attribute or child that must not be ignored, and says whether it was one. */
function refuses(
  parent: XmlElement,
  part: Pick<XmlElement, 'name' | 'offset' | 'children'>,
  known: readonly string[],
  { vocabulary, report, within }: Reading,
): boolean {
  const { name, offset } = part;
  const keys = [name, `${parent.name} ${name}`].map((key) => key.toLowerCase());
  const remedy = Object.entries(vocabulary.refused).find(([key]) => keys.includes(key.toLowerCase()))?.[1];
  if (remedy === undefined) {
    const finding = lostFilter(part, { parent: parent.name, known, within });
    if (finding !== undefined) report.error(offset, finding);
    return finding !== undefined;
  }
  const message = `${name} in <${parent.name}> is not supported, and to ignore it would change answers or access. ${remedy}`;
  report.error(offset, { code: 'SCHEMA_NOT_SUPPORTED', message });
  return true;
}
