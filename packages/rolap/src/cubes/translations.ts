import { type Cube, Labels } from '@cubewright/calc/internal';
import { fallbacksOf } from '../plugins/locales/locale-tags.ts';

/** Callers choose locales freely, so only this many keep their labels. */
const KEPT_LOCALES = 64;

export interface TranslationsOptions {
  /** The keys of the locales in which the schema has labels. */
  readonly locales: ReadonlySet<string>;
  readonly cubes: readonly Cube[];
  /** The same cubes, with each label in the first of some locales that has it. */
  cubesIn(locales: readonly string[]): readonly Cube[];
}

/** A schema's labels in every locale that it has. They are made when a locale is first asked for. */
export class Translations {
  /** By the locales that they draw on. */
  private readonly translated = new Map<string, readonly Cube[]>();
  private readonly labels = new Map<string, ReadonlyMap<Cube, Labels>>();

  constructor(private readonly options: TranslationsOptions) {}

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
    const known = fallbacksOf(locale).filter((each) => this.options.locales.has(each));
    if (known.length === 0) return [];
    const key = known.join();
    if (!this.translated.has(key)) this.translated.set(key, this.options.cubesIn(known));
    return this.translated.get(key)!;
  }
}
