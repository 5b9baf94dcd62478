import { z } from 'zod';
import { type Fields, formsOf, isFields, isRequired, kindOf, type Model, objectOfKind } from '../model/introspect.ts';
import { quote } from '../problems/quote.ts';
import { suggest } from '../problems/suggest.ts';
import { overLimit } from '../source/limits.ts';
import { offsetOf, type Reading } from '../source/reading.ts';

/** A value's position in the draft. */
interface Site {
  readonly path: string;
  /** What a message calls it. */
  readonly label: string;
  readonly offset: number | undefined;
  readonly depth: number;
}

/**
 * Checks a draft against the model, and gives a copy that the model accepts. What is faulty is reported, and left out
 * or replaced by a stand-in, so that the rest can still be validated.
 */
export function conform(model: Model, draft: unknown, reading: Reading): unknown {
  return conformValue(model, draft, { path: '', label: 'The schema', offset: 0, depth: 0 }, reading);
}

function conformValue(model: Model, value: unknown, site: Site, reading: Reading): unknown {
  const forms = formsOf(model);
  const list = forms.find((form) => form instanceof z.ZodArray);
  const record = forms.find((form) => form instanceof z.ZodRecord);

  if (Array.isArray(value) && list) return conformList(list, value, site, reading);
  if (isFields(value) && record) return conformRecord(record, value, site, reading);
  if (isFields(value) && forms.some((form) => form instanceof z.ZodObject)) {
    const object = objectOfKind(forms, value.kind);
    if (object) return conformObject(object, value, site, reading);
    const kinds = forms.flatMap((form) => (form instanceof z.ZodObject && kindOf(form)) || []);
    return refuse(value.kind, kinds, inside(value, 'kind', site, reading), reading);
  }
  if (isScalar(value)) {
    const text = String(value);
    if (forms.some((form) => form instanceof z.ZodString || wordsOf(form).includes(text))) return text;
    if (forms[0] instanceof z.ZodBoolean && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  }
  return refuse(value, [...new Set(forms.flatMap(describe))], site, reading);
}

function conformObject(model: z.ZodObject, draft: Fields, site: Site, reading: Reading): Fields | undefined {
  const { report, places, damaged, limits } = reading;
  if (site.depth >= limits.maxSchemaDepth) report.stop(site.offset, overLimit('maxSchemaDepth', limits));
  const { label, offset } = { ...site, ...places.get(draft) };
  const result = copyOf(draft, {} as Fields, reading);

  for (const field of Object.keys(draft)) {
    if (Object.hasOwn(model.shape, field) || (field === '$schema' && site.depth === 0)) continue;
    report.error(offsetOf(places.get(draft), field), {
      code: 'SCHEMA_UNKNOWN_FIELD',
      message: `${label} has no field ${quote(field)}.`,
      suggestions: suggest(field, Object.keys(model.shape)),
    });
    damaged.add(result);
  }

  let isWhole = true;
  for (const [field, fieldModel] of Object.entries<Model>(model.shape)) {
    const value = draft[field];
    // As in Mondrian, an empty attribute is no attribute. Only an element's content may be empty.
    const isAbsent = value === undefined || value === null || (value === '' && field !== 'text');
    if (isAbsent && !isRequired(fieldModel)) continue;

    if (isAbsent) report.error(offset, { code: 'SCHEMA_MISSING_VALUE', message: `${label} needs "${field}".` });
    else result[field] = conformValue(fieldModel, value, inside(draft, field, site, reading), reading);
    if (result[field] !== undefined) continue;

    damaged.add(result);
    if (!isRequired(fieldModel)) continue;
    result[field] = standInFor(fieldModel);
    isWhole &&= result[field] !== undefined;
  }
  return isWhole ? result : undefined;
}

function conformList(model: z.ZodArray, draft: unknown[], site: Site, reading: Reading): unknown[] | undefined {
  const mayBeEmpty = model.safeParse([]).success;
  if (draft.length === 0 && !mayBeEmpty) {
    reading.report.error(site.offset, { code: 'SCHEMA_MISSING_VALUE', message: `${site.label} must not be empty.` });
  }
  const items = Array.from(draft, (item, index) =>
    conformValue(model.element, item, inside(draft, String(index), site, reading), reading),
  ).filter((item) => item !== undefined);
  return items.length > 0 || mayBeEmpty ? copyOf(draft, items, reading) : undefined;
}

function conformRecord(model: z.ZodRecord, draft: Fields, site: Site, reading: Reading): Fields {
  const result = copyOf(draft, {} as Fields, reading);
  for (const [key, value] of Object.entries(draft)) {
    const entry = inside(draft, key, site, reading);
    if (key === '__proto__' || key === '') {
      reading.report.error(entry.offset, { code: 'SCHEMA_INVALID_VALUE', message: `${quote(key)} cannot be a name.` });
    } else if (value !== undefined && value !== null) {
      result[key] = conformValue(model.valueType, value, entry, reading) ?? '';
    }
  }
  return result;
}

function copyOf<Copy extends object>(draft: object, copy: Copy, { places }: Reading): Copy {
  const place = places.get(draft);
  if (place) places.set(copy, place);
  return copy;
}

function inside(parent: object, field: string, site: Site, { places }: Reading): Site {
  const place = places.get(parent);
  const isItem = Array.isArray(parent);
  const path = isItem ? `${site.path}[${field}]` : `${site.path}${site.path && '.'}${field}`;
  return {
    path,
    label: place?.label ? `${quote(field)} of ${place.label}` : quote(path),
    offset: offsetOf(place, field),
    depth: site.depth + (isItem ? 0 : 1),
  };
}

function refuse(value: unknown, allowed: readonly string[], site: Site, { report }: Reading): undefined {
  const found = isScalar(value) ? `, not ${quote(String(value))}` : '';
  report.error(site.offset, {
    code: 'SCHEMA_INVALID_VALUE',
    message: `${site.label} must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(allowed)}${found}.`,
    suggestions: isScalar(value)
      ? suggest(
          String(value),
          allowed.filter((word) => !word.includes(' ')),
        )
      : [],
  });
}

function isScalar(value: unknown): value is string | number | bigint | boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

function wordsOf(form: Model): string[] {
  if (form instanceof z.ZodEnum) return form.options.map(String);
  return form instanceof z.ZodLiteral ? [String(form.value)] : [];
}

function describe(form: Model): string[] {
  if (form instanceof z.ZodString) return ['a text'];
  if (form instanceof z.ZodBoolean) return ['true', 'false'];
  if (form instanceof z.ZodArray) return ['a list'];
  return form instanceof z.ZodObject || form instanceof z.ZodRecord ? ['an object'] : wordsOf(form);
}

function standInFor(model: Model): string | undefined {
  const forms = formsOf(model);
  return forms.some((form) => form instanceof z.ZodString) ? '' : forms.flatMap(wordsOf)[0];
}
