import { type Cube, Labels } from '@cubewright/calc/internal';
import type { Schema } from '@cubewright/schema';
import { annotatedLocales, withAnnotatedLabels } from './annotated-labels.ts';
import { fallbacksOf, localeKey } from './locale-tags.ts';

/** Callers choose locales freely, so only this many keep their labels. */
const KEPT_LOCALES = 64;

export interface TranslationsOptions {
  readonly schema: Schema;
  /** The schema as its processors wrote it for other locales, by tag. */
  readonly processed: ReadonlyMap<string, Schema>;
  /** Those of `schema`. */
  readonly cubes: readonly Cube[];
  /** The cubes of a translated schema. Building them again gives every default caption by the usual rules. */
  cubesOf(schema: Schema): readonly Cube[];
}

/** A schema's labels in every locale that it has. They are made when a locale is first asked for. */
export class Translations {
  private readonly processed: ReadonlyMap<string, Schema>;
  private readonly annotated: ReadonlySet<string>;
  /** By the locales that they draw on. */
  private readonly translated = new Map<string, readonly Cube[]>();
  private readonly labels = new Map<string, ReadonlyMap<Cube, Labels>>();

  constructor(private readonly options: TranslationsOptions) {
    this.processed = new Map(Array.from(options.processed, ([tag, schema]) => [localeKey(tag), schema]));
    this.annotated = annotatedLocales(options.schema);
  }

  labelsOf(cube: Cube, locale: string): Labels {
    let labels = this.labels.get(locale);
    if (labels === undefined) {
      const translated = this.cubesIn(locale);
      const label = (own: Cube, index: number): Labels =>
        new Labels({ cube: own, locale, translation: translated[index] });
      labels = new Map(this.options.cubes.map((own, index) => [own, label(own, index)]));
      if (this.labels.size >= KEPT_LOCALES) this.labels.delete(this.labels.keys().next().value!);
      this.labels.set(locale, labels);
    }
    return labels.get(cube)!;
  }

  /** None when the schema has nothing for the locale. */
  private cubesIn(locale: string): readonly Cube[] {
    const known = fallbacksOf(locale).filter((each) => this.processed.has(each) || this.annotated.has(each));
    if (known.length === 0) return [];
    const key = known.join();
    if (!this.translated.has(key)) {
      const schema = known.map((each) => this.processed.get(each)).find(Boolean) ?? this.options.schema;
      this.translated.set(key, this.options.cubesOf(withAnnotatedLabels(schema, known)));
    }
    return this.translated.get(key)!;
  }
}
