import type { AnySchemaDocument } from '@cubewright/schema';
import { localeKey } from '../plugins/locales/locale-tags.ts';

/** The name of an annotation that gives a label in a locale, such as `caption.de_DE`. */
const LABEL = /^(caption|description|allMemberCaption|measuresCaption)\.([a-z]{2,3}(?:[-_]\w+)*)$/;

interface Label {
  readonly field: string;
  readonly locale: string;
  readonly text: string;
}

/** The locales in which a schema's annotations give labels. */
export function annotatedLocales(schema: AnySchemaDocument['schema']): Set<string> {
  const locales = new Set<string>();
  rewrite(schema, (labels) => {
    for (const { locale } of labels) locales.add(locale);
    return [];
  });
  return locales;
}

/** A copy of a schema in which each label is that of the first of the locales that has it. */
export function withAnnotatedLabels<Document extends AnySchemaDocument>(
  document: Document,
  locales: readonly string[],
): Document {
  const schema = rewrite(document.schema, (labels) =>
    locales.toReversed().flatMap((wanted) => labels.filter(({ locale }) => locale === wanted)),
  );
  return { ...document, schema };
}

/** Copies a part of a schema, and sets on each element the labels that `choose` takes of its own. A later one wins. */
function rewrite<T>(part: T, choose: (labels: readonly Label[]) => readonly Label[]): T {
  if (Array.isArray(part)) return part.map((item) => rewrite(item, choose)) as T;
  if (typeof part !== 'object' || part === null) return part;

  const fields = Object.entries(part).map(([key, value]) => [key, key === 'relation' ? value : rewrite(value, choose)]);
  const annotations = 'annotations' in part ? Object.entries(part.annotations ?? {}) : [];
  const labels = annotations.flatMap(([name, text]): Label[] => {
    const [, field, locale] = LABEL.exec(name) ?? [];
    return field === undefined ? [] : [{ field, locale: localeKey(locale!), text: String(text) }];
  });
  return Object.fromEntries([...fields, ...choose(labels).map(({ field, text }) => [field, text])]);
}
