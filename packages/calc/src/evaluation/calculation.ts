import type { CellValue } from '@cubewright/udf-sdk';
import type { Calc } from '../compile/calc.ts';
import type { CellFormatter } from '../model/definitions.ts';
import type { Statement } from '../query/statement.ts';

export interface CalculationOptions {
  readonly scope: 'query' | 'cube';
  readonly solveOrder: number;
  /** Decides before the solve order does. It is 0 unless the solve order mode is `scoped`. */
  readonly precedence?: number;
  readonly formatter?: CellFormatter;
  /** False for a visual total, which counts what the subselects keep, as the members below it do. */
  readonly lifts?: boolean;
  readonly compile: () => Formulas;
}

export interface Formulas {
  readonly value: Calc<CellValue>;
  /** By name in upper case. */
  readonly properties: ReadonlyMap<string, Calc<CellValue>>;
}

/** The formula of a calculated member. It is compiled when first needed, as most of a cube's never are. */
export class Calculation {
  readonly scope: CalculationOptions['scope'];
  readonly solveOrder: number;
  readonly precedence: number;
  readonly formatter: CellFormatter | undefined;
  readonly lifts: boolean;
  /** Its formula is being evaluated. */
  isActive = false;
  /** It was met again while it was active. */
  isRecursive = false;
  private compiled: Formulas | undefined = undefined;
  private readonly compile: () => Formulas;

  constructor(
    options: CalculationOptions,
    private readonly statement: Statement,
  ) {
    this.scope = options.scope;
    this.solveOrder = options.solveOrder;
    this.precedence = options.precedence ?? 0;
    this.formatter = options.formatter;
    this.lifts = options.lifts ?? true;
    this.compile = options.compile;
  }

  get isCompiled(): boolean {
    return this.compiled !== undefined;
  }

  /** Undefined while a name in them is not loaded. */
  formulas(): Formulas | undefined {
    if (this.compiled === undefined) {
      this.compiled = this.statement.unknowns.attempt(this.compile);
      if (this.compiled?.value.dependencies.isVolatile) this.statement.hasVolatileFormula = true;
    }
    return this.compiled;
  }

  isSolvedBefore(other: Calculation): boolean {
    if (this.precedence !== other.precedence) return this.precedence > other.precedence;
    return this.solveOrder > other.solveOrder;
  }
}
