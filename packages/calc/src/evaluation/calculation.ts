import type { CellValue } from '@cubewright/udf-sdk';
import type { CellFormatter } from '../model/definitions.ts';
import type { CalculationInfo, Member } from '../model/member.ts';
import type { Calc } from './calc.ts';
import type { Execution } from './execution.ts';

export interface CalculationOptions extends Partial<CalculationInfo> {
  readonly scope: CalculationInfo['scope'];
  readonly solveOrder: number;
  readonly compile: () => Formulas;
}

export interface Formulas {
  readonly value: Calc<CellValue>;
  /** By name in upper case. */
  readonly properties: ReadonlyMap<string, Calc<CellValue>>;
}

/** The formula of a calculated member. It is compiled when first needed, as most of a cube's never are. */
export class Calculation implements CalculationInfo {
  readonly scope: CalculationInfo['scope'];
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
    private readonly execution: Execution,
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
      this.compiled = this.execution.unknowns.attempt(this.compile);
      if (this.compiled?.value.dependencies.isVolatile) this.execution.hasVolatileFormula = true;
    }
    return this.compiled;
  }
}

/** Absent unless the member is calculated. */
export function calculationOf({ detail }: Member): Calculation | undefined {
  return detail?.calculation as Calculation | undefined;
}

/** A calculated member's compiled formulas. Undefined for any other member, and while a name in them is not loaded. */
export function formulasOf(member: Member): Formulas | undefined {
  return calculationOf(member)?.formulas();
}
