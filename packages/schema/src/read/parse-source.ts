import { parseData } from '../data/parse-data.ts';
import type { AnySchemaDocument, Schema4Document, SchemaDocument } from '../document.ts';
import { checkedFormat, type SchemaFormat } from '../format.ts';
import { type Fields, isFields } from '../model/introspect.ts';
import { type Schema4Input, schema4Model } from '../model/mondrian4/schema.ts';
import { type SchemaInput, schemaModel } from '../model/schema.ts';
import { Collector, inSourceOrder } from '../problems/collector.ts';
import type { SchemaProblem } from '../problems/problem.ts';
import { SchemaError } from '../problems/schema-error.ts';
import { type Decoded, decode } from '../source/decode.ts';
import { type Limits, limitsOf, overLimit, type SchemaLimits } from '../source/limits.ts';
import { positionsIn } from '../source/positions.ts';
import { offsetOf, type Reading } from '../source/reading.ts';
import { MONDRIAN_3 } from '../xml/elements.ts';
import { MONDRIAN_4 } from '../xml/mondrian4-elements.ts';
import { parseXml } from '../xml/parse-xml.ts';
import { readElements } from '../xml/read-elements.ts';
import { conform } from './conform.ts';
import { type Version, versionOfData, versionOfXml } from './version.ts';

/** XML, YAML or JSON, as text or as the bytes of a file; a model object; or a document that was read before. */
export type SchemaSource = string | Uint8Array | ArrayBuffer | SchemaInput | SchemaDocument;

/** A source that may also be the model or document of a Mondrian 4 schema. */
export type AnySchemaSource = SchemaSource | Schema4Input | Schema4Document;

export interface ReadOptions extends SchemaLimits {
  /** By default the text's first characters decide. */
  readonly format?: SchemaFormat | undefined;
}

export interface ParsedSource {
  /** Not fit to hand out when `problems` has an error. */
  readonly document: AnySchemaDocument;
  readonly problems: readonly SchemaProblem[];
  readonly damaged: WeakSet<object>;
}

interface Draft {
  readonly draft: unknown;
  readonly version: Version;
}

/** Reads as much of a source as can be read. Throws only when there is nothing to go on with. */
export function parseSource(source: AnySchemaSource, options: ReadOptions): ParsedSource {
  const limits = limitsOf(options);
  if (isDocument(source)) return { document: source, problems: source.warnings, damaged: new WeakSet() };

  const decoded = textOf(source, limits);
  const text = decoded?.text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  const format = text === undefined ? undefined : formatOf(text, options);
  const positionOf = text === undefined ? () => undefined : positionsIn(text);
  const report = new Collector(positionOf);
  const reading: Reading = { limits, report, places: new WeakMap(), damaged: new WeakSet() };
  if (decoded?.warning) report.warning(0, decoded.warning);

  const { draft, version } = text === undefined ? dataDraft(source, reading) : draftOf(text, format, reading);
  if (!isFields(draft)) {
    report.stop(0, {
      code: 'SCHEMA_NOT_A_SCHEMA',
      message:
        "This is not a schema. Expected XML, YAML or JSON with a name and cubes: a file's content, not its path.",
    });
  }
  const model = version === 4 ? schema4Model : schemaModel;
  const input = conform(model, draft, reading);
  // A process reads few schemas, so compiling a parser for each kind of element would cost more than it saves.
  const schema = model.parse(input, { jitless: true });
  carryPlaces(input, schema, 0, reading);

  const problems = inSourceOrder(report.problems);
  const locate: SchemaDocument['locate'] = (object, field) => positionOf(offsetOf(reading.places.get(object), field));
  const document = { schema, format, text, warnings: problems, locate } as AnySchemaDocument;
  return { document, problems, damaged: reading.damaged };
}

export function isDocument(source: AnySchemaSource): source is AnySchemaDocument {
  return isFields(source) && 'locate' in source && typeof source.locate === 'function';
}

export function textOf(source: AnySchemaSource, limits: Limits): Decoded | undefined {
  const content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) return undefined;
  if (content.length > limits.maxSchemaSize) throw new SchemaError(overLimit('maxSchemaSize', limits));
  return typeof content === 'string' ? { text: content } : decode(content);
}

function formatOf(text: string, { format }: ReadOptions): SchemaFormat {
  if (format !== undefined) return checkedFormat(format);
  if (/^\s*</.test(text)) return 'xml';
  return /^\s*\{\s*["}]/.test(text) ? 'json' : 'yaml';
}

function draftOf(text: string, format: SchemaFormat | undefined, reading: Reading): Draft {
  if (text.trim() === '') reading.report.stop(0, { code: 'SCHEMA_NOT_A_SCHEMA', message: 'The schema is empty.' });
  if (format !== 'xml') return dataDraft(parseData(text, format === 'json' ? 'json' : 'core', reading), reading);
  const root = parseXml(text, reading);
  const version = versionOfXml(root, reading);
  return { draft: readElements(root, { ...reading, vocabulary: version === 4 ? MONDRIAN_4 : MONDRIAN_3 }), version };
}

function dataDraft(draft: unknown, reading: Reading): Draft {
  return { draft, version: isFields(draft) ? versionOfData(draft, reading) : 3 };
}

/** Zod builds new objects. Each takes the place of the one it came from, or of the shorthand that stood for it. */
function carryPlaces(input: unknown, output: unknown, offset: number, reading: Reading): void {
  if (typeof output !== 'object' || output === null) return;
  const origin = typeof input === 'object' && input !== null ? (input as Fields) : {};
  const place = reading.places.get(origin) ?? { offset, fields: new Map() };
  reading.places.set(output, place);
  if (reading.damaged.has(origin)) reading.damaged.add(output);
  for (const [field, value] of Object.entries(output)) {
    carryPlaces(origin[field], value, place.fields.get(field) ?? place.offset, reading);
  }
}
