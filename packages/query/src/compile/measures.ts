import { MdxError, parseExpression, print, quoteName, quoteString } from '@cubewright/mdx-parser';
import { mistake, unknownName } from '../model/mistake.ts';
import type { ShownMeasure, WholeQuery } from '../model/select-query.ts';
import { findMeasure } from '../names/fields.ts';
import { type Setting, Shown, shownAs } from './shows.ts';

/** Above those of a cube's own formulas and time calculations, so that it is of their results. */
const SOLVE_ORDER = 2000;

export interface MeasureColumn {
  /** Its key in each row. */
  readonly name: string;
  readonly uniqueName: string;
}

/** The measures of one statement, with the calculated members that they need. */
export class Measures {
  readonly columns: MeasureColumn[] = [];
  readonly formulas: string[] = [];

  constructor(
    measures: WholeQuery['measures'],
    private readonly setting: Setting,
  ) {
    for (const [index, measure] of measures.entries()) {
      const place = `measures[${index}]`;
      if (typeof measure === 'string') this.columns.push(this.find(measure, place));
      else if ('formula' in measure)
        this.define(measure.as, checked(measure.formula, `${place}.formula`), measure.format);
      else this.addShown(measure, place);
    }
  }

  /** The MDX of a measure of the cube or of the query. Without a name, of the query's first. */
  readonly valueNamed = (name: string | undefined, place: string): string => {
    const found = name === undefined ? this.columns[0] : this.find(name, place);
    if (found) return found.uniqueName;
    throw mistake(place, 'name the measure to go by.');
  };

  private find(written: string, place: string): MeasureColumn {
    const { cube } = this.setting;
    const found = this.columns.find(({ name }) => name === written) ?? findMeasure(cube, written);
    if (found) return { name: found.name, uniqueName: found.uniqueName };
    const known = [...cube.measures.map(({ uniqueName }) => uniqueName), ...this.columns.map(({ name }) => name)];
    throw unknownName(place, 'measure', written, known);
  }

  private addShown(measure: ShownMeasure, place: string): void {
    const { name, uniqueName } = this.find(measure.measure, `${place}.measure`);
    const { show, as = show ? `${name} (${show})` : name } = measure;
    if (show !== 'rolling' && measure.periods !== undefined)
      throw mistake(place, '`periods` is only for show: rolling.');
    if (show === undefined && measure.format === undefined) {
      this.columns.push({ name: as, uniqueName });
      return;
    }
    const shown = show ? shownAs(show, uniqueName, new Shown(measure, place, this.setting)) : { formula: uniqueName };
    this.define(as, shown.formula, measure.format ?? shown.format);
  }

  /** It has its own name, so that later formulas can use it, unless that would hide a measure of the cube. */
  private define(name: string, formula: string, format: string | undefined): void {
    const free = findMeasure(this.setting.cube, name) ? `${name} (${this.columns.length + 1})` : name;
    const uniqueName = `[Measures].${quoteName(free)}`;
    const formatted = format === undefined ? '' : `, FORMAT_STRING = ${quoteString(format)}`;
    this.formulas.push(`MEMBER ${uniqueName} AS (${formula}), SOLVE_ORDER = ${SOLVE_ORDER}${formatted}`);
    this.columns.push({ name, uniqueName });
  }
}

/** It is parsed and printed, so it can be nothing but an expression. */
function checked(formula: string, place: string): string {
  try {
    return print(parseExpression(formula, { sourceName: place }));
  } catch (cause) {
    if (!(cause instanceof MdxError)) throw cause;
    throw new MdxError({ ...cause, message: `${place}: ${cause.message}`, cause });
  }
}
