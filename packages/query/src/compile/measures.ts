import { MdxError, parseExpression, print, quoteName, quoteString } from '@cubewright/mdx-parser';
import { mistake, unknownName } from '../model/mistake.ts';
import type { FormulaMeasure } from '../model/select-query.ts';
import type { CubeOutline } from '../names/cube-outline.ts';
import { findMeasure } from '../names/fields.ts';
import { type AnyShownMeasure, type Shown, shownAs } from './shows.ts';

/** Above a cube's own formulas. Below its time calculations, which give a ratio's change and not a ratio of changes. */
const FORMULA_ORDER = 900;
/** Above those too, so that a share or a rank is of their results. */
const SHOW_ORDER = 2000;

/** What a measure is shown against, which depends on how the statement lays out its fields. */
type Against = (measure: AnyShownMeasure, place: string) => Shown;

export interface MeasureColumn {
  /** Its key in each row. */
  readonly name: string;
  readonly uniqueName: string;
}

/** The measures of one statement, with the calculated members that they need. */
export class Measures {
  readonly columns: MeasureColumn[] = [];
  readonly formulas: string[] = [];

  constructor(private readonly cube: CubeOutline) {}

  add(measure: string | FormulaMeasure | AnyShownMeasure, place: string, against: Against): void {
    if (typeof measure === 'string') {
      this.columns.push(this.find(measure, place));
    } else if ('formula' in measure) {
      const formula = checked(measure.formula, `${place}.formula`);
      this.define(measure.as, { formula, format: measure.format }, FORMULA_ORDER);
    } else {
      this.addShown(measure, place, against);
    }
  }

  /** The MDX of a measure of the cube or of the query. Without a name, of the query's first. */
  readonly valueNamed = (name: string | undefined, place: string): string => {
    const found = name === undefined ? this.columns[0] : this.find(name, place);
    if (found) return found.uniqueName;
    throw mistake(place, 'name the measure to go by.');
  };

  private find(written: string, place: string): MeasureColumn {
    const { cube, columns } = this;
    const found =
      columns.find(({ name }) => name === written) ??
      findMeasure(cube, written) ??
      columns.find(({ uniqueName }) => uniqueName === written);
    if (found) return { name: found.name, uniqueName: found.uniqueName };
    const known = [...cube.measures.map(({ uniqueName }) => uniqueName), ...columns.map(({ name }) => name)];
    throw unknownName(place, 'measure', written, known);
  }

  private addShown(measure: AnyShownMeasure, place: string, against: Against): void {
    const { name, uniqueName } = this.find(measure.measure, `${place}.measure`);
    const { show, as = show ? `${name} (${show})` : name } = measure;
    if (show !== 'rolling' && measure.periods !== undefined)
      throw mistake(place, '`periods` is only for show: rolling.');
    if (show === undefined && measure.format === undefined) {
      this.columns.push({ name: as, uniqueName });
      return;
    }
    const shown = show ? shownAs(show, uniqueName, against(measure, place)) : { formula: uniqueName };
    this.define(as, { ...shown, format: measure.format ?? shown.format }, SHOW_ORDER);
  }

  /** It has its own name, so that later formulas can use it, unless that would hide a measure of the cube. */
  private define(name: string, { formula, format }: ReturnType<typeof shownAs>, solveOrder: number): void {
    const free = findMeasure(this.cube, name) ? `${name} (${this.columns.length + 1})` : name;
    const uniqueName = `[Measures].${quoteName(free)}`;
    const formatted = format === undefined ? '' : `, FORMAT_STRING = ${quoteString(format)}`;
    this.formulas.push(`MEMBER ${uniqueName} AS (${formula}), SOLVE_ORDER = ${solveOrder}${formatted}`);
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
