import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import { type Fields, isFields } from '../model/introspect.ts';
import { printable, quote } from '../problems/quote.ts';
import { suggest } from '../problems/suggest.ts';
import { overLimit } from '../source/limits.ts';
import type { Place, Reading } from '../source/reading.ts';

/** A value, with its punctuation and white space. */
const TOKENS_PER_NODE = 4;

/** Reads YAML or JSON into a draft. Every scalar stays the text it was written as, so `007` and long keys survive. */
export function parseData(text: string, scalars: 'core' | 'json', reading: Reading): unknown {
  checkLimits(text, reading);
  const document = parseYaml(text, scalars, reading);
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION')
    reading.report.stop(error.pos[0], overLimit('maxSchemaDepth', reading.limits));
  if (error) {
    const cause = error.code === 'MULTIPLE_DOCS' ? 'It holds more than one document' : printable(error.message);
    const message = `This is not well-formed ${scalars === 'json' ? 'JSON' : 'YAML'}. ${cause}.`;
    reading.report.stop(error.pos[0], { code: 'SCHEMA_SYNTAX', message });
  }
  for (const { pos, message } of document.warnings) {
    reading.report.warning(pos[0], { code: 'SCHEMA_SYNTAX', message: `${printable(message)}.` });
  }
  return new Drafter(reading).draft(document.contents, 0);
}

/**
 * They are told from the tokens, because the parser builds its whole tree before anything could be counted. It must
 * not be left to overflow the stack either: V8 ends the process if that happens while it compiles a regular expression.
 */
function checkLimits(text: string, { limits, report }: Reading): void {
  let tokensLeft = limits.maxSchemaNodes * TOKENS_PER_NODE;
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    if (--tokensLeft < 0 && text.length > limits.maxSchemaNodes) report.stop(0, overLimit('maxSchemaNodes', limits));
    Array.from(parser.next(token));
    // The stack also holds the document and the value that is being read.
    if (parser.stack.length > limits.maxSchemaDepth + 3)
      report.stop(parser.offset, overLimit('maxSchemaDepth', limits));
  }
}

function parseYaml(text: string, schema: 'core' | 'json', { report, limits }: Reading): Document.Parsed {
  try {
    return parseDocument(text, { schema, prettyErrors: false, uniqueKeys: false });
  } catch (error) {
    // The parser reports bad input, and throws only when nesting overflows the stack.
    if (!(error instanceof RangeError)) throw error;
    return report.stop(0, overLimit('maxSchemaDepth', limits));
  }
}

interface Anchor {
  readonly value: unknown;
  /** Its length with every alias in it written out. */
  readonly size: number;
}

class Drafter {
  readonly #reading: Reading;
  readonly #anchors = new Map<string, Anchor>();
  #expansion = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  draft(node: ParsedNode | null, depth: number): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.#follow(node);
    const { report, limits } = this.#reading;
    const [start, end] = node.range;
    if (depth > limits.maxSchemaDepth) report.stop(start, overLimit('maxSchemaDepth', limits));

    const expansionBefore = this.#expansion;
    const value = this.#valueOf(node, depth);
    if (node.anchor) this.#anchors.set(node.anchor, { value, size: end - start + this.#expansion - expansionBefore });
    return value;
  }

  #valueOf(node: ParsedNode, depth: number): unknown {
    if (isMap(node)) return this.#fieldsOf(node, depth);
    if (isSeq(node)) {
      const list = node.items.map((item) => this.draft(item, depth + 1));
      const fields = new Map(node.items.map((item, index) => [String(index), item.range?.[0] ?? node.range[0]]));
      this.#reading.places.set(list, { offset: node.range[0], fields });
      return list;
    }
    return isScalar(node) && node.value !== null ? node.source : null;
  }

  #fieldsOf(node: YAMLMap.Parsed, depth: number): Fields {
    const { report, places } = this.#reading;
    const fields: Fields = Object.create(null);
    const place: Place = { offset: node.range[0], fields: new Map() };
    places.set(fields, place);

    for (const pair of node.items) {
      const offset = pair.key?.range?.[0] ?? place.offset;
      const key = isScalar(pair.key) ? pair.key.source : undefined;
      const value = this.draft(pair.value, depth + 1);
      if (key === undefined) {
        report.error(offset, { code: 'SCHEMA_SYNTAX', message: 'A key must be a text.' });
      } else if (isScalar(pair.key) && pair.key.type === 'PLAIN' && key === '<<') {
        this.#merge([value].flat(), fields, offset);
      } else if (place.fields.has(key)) {
        report.error(offset, { code: 'SCHEMA_SYNTAX', message: `The key ${quote(key)} is written twice.` });
      } else {
        fields[key] = value;
        place.fields.set(key, offset);
      }
    }
    return fields;
  }

  #merge(sources: readonly unknown[], fields: Fields, offset: number): void {
    for (const source of sources) {
      if (!isFields(source)) {
        this.#reading.report.error(offset, { code: 'SCHEMA_SYNTAX', message: 'Only objects can be merged.' });
      } else {
        for (const key of Object.keys(source)) if (!(key in fields)) fields[key] = source[key];
      }
    }
  }

  #follow({ source, range }: Alias.Parsed): unknown {
    const { report, limits } = this.#reading;
    const anchor = this.#anchors.get(source);
    if (!anchor) {
      return report.stop(range[0], {
        code: 'SCHEMA_SYNTAX',
        message: `No anchor ${quote(source)} ends before this alias.`,
        suggestions: suggest(source, this.#anchors.keys()),
      });
    }
    this.#expansion += anchor.size;
    if (this.#expansion > limits.maxSchemaExpansion) report.stop(range[0], overLimit('maxSchemaExpansion', limits));
    return anchor.value;
  }
}
