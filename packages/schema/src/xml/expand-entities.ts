import { quote } from '../problems/quote.ts';
import { overLimit } from '../source/limits.ts';
import { lastStartAt } from '../source/positions.ts';
import type { Reading } from '../source/reading.ts';
import { OPAQUE, readDoctype } from './doctype.ts';

export interface Expanded {
  readonly text: string;
  /** Where an offset of `text` is in the source. All that an entity brought in is at the reference to it. */
  sourceOffset(offset: number): number;
}

const REFERENCE = new RegExp(`${OPAQUE}|&(?!(?:amp|lt|gt|quot|apos);)([^\\s&;<>#"']+);`, 'gs');

/** Writes out the references to a document's own entities, which may hold elements as well as text. */
export function expandEntities(source: string, reading: Reading): Expanded {
  const doctype = readDoctype(source, reading);
  if (!doctype) return { text: source, sourceOffset: (offset) => offset };
  const { entities, end } = doctype;
  const { report, limits } = reading;
  let expansion = 0;

  function expand(name: string, offset: number, within: readonly string[]): string {
    const value = entities.get(name);
    if (typeof value !== 'string') {
      const message = `The entity ${quote(name)} is outside the file, and nothing external is fetched. Put its text in its place.`;
      return report.stop(offset, { code: 'SCHEMA_EXTERNAL_ENTITY', message });
    }
    if (within.includes(name)) {
      report.stop(offset, { code: 'SCHEMA_SYNTAX', message: `The entity ${quote(name)} refers to itself.` });
    }
    if (within.length >= limits.maxSchemaDepth) report.stop(offset, overLimit('maxSchemaDepth', limits));
    expansion += value.length;
    if (expansion > limits.maxSchemaExpansion) report.stop(offset, overLimit('maxSchemaExpansion', limits));

    // Plain text may land in an attribute, which its quotes must not end.
    const text = value.includes('<') ? value : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
    return text.replace(REFERENCE, (whole, inner?: string) =>
      inner !== undefined && entities.has(inner) ? expand(inner, offset, [...within, name]) : whole,
    );
  }

  const starts: number[] = [];
  const references: { offset: number; length: number; growth: number }[] = [];
  let growth = 0;
  const body = source.slice(end).replace(REFERENCE, (whole, name: string | undefined, index: number) => {
    if (name === undefined || !entities.has(name)) return whole;
    const text = expand(name, end + index, []);
    starts.push(end + index + growth);
    growth += text.length - whole.length;
    references.push({ offset: end + index, length: text.length, growth });
    return text;
  });

  return {
    text: source.slice(0, end) + body,
    sourceOffset(offset: number): number {
      const index = lastStartAt(starts, offset);
      const reference = references[index];
      if (!reference) return offset;
      return offset < starts[index]! + reference.length ? reference.offset : offset - reference.growth;
    },
  };
}
