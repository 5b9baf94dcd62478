import { type Fields, isDefault, isFields, kindOf } from '../model/introspect.ts';
import { quote } from '../problems/quote.ts';
import { SchemaError } from '../problems/schema-error.ts';
import { attributesOf, type ObjectElement, repeats, tagOf, type Vocabulary } from '../xml/vocabulary.ts';

interface Tag {
  readonly name: string;
  readonly attributes?: readonly (readonly [string, string])[];
  readonly children?: readonly Tag[];
  readonly text?: string | undefined;
  /** Text with elements in it, in place of the two above. */
  readonly parts?: readonly (string | Tag)[];
}

/** What Mondrian wants to see even when it says nothing more than the default. */
const ALWAYS_WRITTEN = ['hasAll', 'columns', 'rows'];

export function writeXml(schema: Fields, vocabulary: Vocabulary): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(objectTag('Schema', vocabulary.root, schema, vocabulary), '')}`;
}

/** The element for a value, which is of the kind of one of some names. */
function elementFor(value: unknown, names: readonly string[], vocabulary: Vocabulary): Tag {
  const key = nameFor(value, names, vocabulary);
  const definition = vocabulary.elements[key]!;
  const name = tagOf(key);
  switch (definition.form) {
    case 'object':
      return objectTag(name, definition, value as Fields, vocabulary);
    case 'text':
      return { name, text: value as string };
    case 'list':
      return { name, children: (value as unknown[]).map((item) => elementFor(item, definition.items, vocabulary)) };
    case 'record': {
      const entries = Object.entries(value as Record<string, string>);
      const { entry, key } = definition;
      return { name, children: entries.map(([id, text]) => ({ name: entry, attributes: [[key, id]], text })) };
    }
  }
}

function objectTag(name: string, definition: ObjectElement, value: Fields, vocabulary: Vocabulary): Tag {
  const isWritten = (field: string): boolean =>
    ALWAYS_WRITTEN.includes(field) || !isDefault(definition.model.shape[field], value[field]);

  const attributes = [...attributesOf(definition)]
    .filter(([, field]) => isWritten(field))
    .map(([attribute, field]) => [attribute, String(value[field])] as const);
  const inline = definition.children.parts;
  if (inline !== undefined) {
    const parts = (value.parts as unknown[]).map((part) =>
      isFields(part) ? elementFor(part, inline, vocabulary) : String(part),
    );
    return { name, attributes, parts };
  }
  const children = Object.entries(definition.children)
    .filter(([field]) => isWritten(field))
    .flatMap(([field, names]) => {
      const items = repeats(definition, field, vocabulary) ? (value[field] as unknown[]) : [value[field]];
      return items.map((item) => elementFor(item, names, vocabulary));
    });
  return { name, attributes, children, text: value.text as string | undefined };
}

function nameFor(item: unknown, names: readonly string[], { elements }: Vocabulary): string {
  const kind = isFields(item) ? item.kind : undefined;
  const ofKind = names.find((name) => elements[name]?.form === 'object' && kindOf(elements[name].model) === kind);
  return ofKind ?? names[0]!;
}

function print({ name, attributes = [], children = [], text = '', parts = [] }: Tag, indent: string): string {
  const content = [text, ...parts]
    .map((part) => (typeof part === 'string' ? escaped(part, /[&<\r]|(?<=\]\])>/g) : print(part, '').trimEnd()))
    .join('');
  const written = attributes.map(([attribute, value]) => ` ${attribute}="${escaped(value, /[&<"\t\n\r]/g)}"`);
  if (/^\s|\s$/.test(text || content)) written.push(' xml:space="preserve"');
  const start = `${indent}<${name}${written.join('')}`;

  if (content !== '') return `${start}>${content}</${name}>\n`;
  if (children.length === 0) return `${start}/>\n`;
  return `${start}>\n${children.map((child) => print(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

const NAMED_CHARACTERS: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string, special: RegExp): string {
  if (/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) {
    throw new SchemaError({
      code: 'SCHEMA_NOT_WRITABLE',
      message: `${quote(text)} holds a character that XML cannot.`,
    });
  }
  return text.replace(special, (character) => NAMED_CHARACTERS[character] ?? `&#${character.charCodeAt(0)};`);
}
