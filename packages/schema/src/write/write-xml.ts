import { type Fields, isDefault, isFields, kindOf } from '../model/introspect.ts';
import type { Schema } from '../model/schema.ts';
import { quote } from '../problems/quote.ts';
import { SchemaError } from '../problems/schema-error.ts';
import { attributesOf, repeats } from '../xml/element-fields.ts';
import { elements, type ObjectElement, schemaElement } from '../xml/elements.ts';

interface Tag {
  readonly name: string;
  readonly attributes?: readonly (readonly [string, string])[];
  readonly children?: readonly Tag[];
  readonly text?: string | undefined;
}

/** What Mondrian wants to see even when it says nothing more than the default. */
const ALWAYS_WRITTEN = ['hasAll', 'columns', 'rows'];

export function writeXml(schema: Schema): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(objectTag('Schema', schemaElement, schema), '')}`;
}

function tagOf(name: string, value: unknown): Tag {
  const definition = elements[name]!;
  switch (definition.form) {
    case 'object':
      return objectTag(name, definition, value as Fields);
    case 'text':
      return { name, text: value as string };
    case 'list':
      return { name, children: (value as unknown[]).map((item) => tagOf(definition.item, item)) };
    case 'record': {
      const entries = Object.entries(value as Record<string, string>);
      const { entry, key } = definition;
      return { name, children: entries.map(([id, text]) => ({ name: entry, attributes: [[key, id]], text })) };
    }
  }
}

function objectTag(name: string, definition: ObjectElement, value: Fields): Tag {
  const isWritten = (field: string): boolean =>
    ALWAYS_WRITTEN.includes(field) || !isDefault(definition.model.shape[field], value[field]);

  const attributes = [...attributesOf(definition)]
    .filter(([, field]) => isWritten(field))
    .map(([attribute, field]) => [attribute, String(value[field])] as const);
  const children = Object.entries(definition.children)
    .filter(([field]) => isWritten(field))
    .flatMap(([field, names]) => {
      const items = repeats(definition, field) ? (value[field] as unknown[]) : [value[field]];
      return items.map((item) => tagOf(nameFor(item, names), item));
    });
  return { name, attributes, children, text: value.text as string | undefined };
}

function nameFor(item: unknown, names: readonly string[]): string {
  const kind = isFields(item) ? item.kind : undefined;
  const ofKind = names.find((name) => elements[name]?.form === 'object' && kindOf(elements[name].model) === kind);
  return ofKind ?? names[0]!;
}

function print({ name, attributes = [], children = [], text = '' }: Tag, indent: string): string {
  const written = attributes.map(([attribute, value]) => ` ${attribute}="${escaped(value, /[&<"\t\n\r]/g)}"`);
  if (text !== text.trim()) written.push(' xml:space="preserve"');
  const start = `${indent}<${name}${written.join('')}`;

  if (text !== '') return `${start}>${escaped(text, /[&<\r]|(?<=\]\])>/g)}</${name}>\n`;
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
