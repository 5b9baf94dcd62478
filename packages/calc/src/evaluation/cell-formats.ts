import type { CellValue } from '@cubewright/udf-sdk';
import type { Budget } from '../budget.ts';
import type { CompiledFormat } from '../format/compile-format.ts';
import { localeOf } from '../format/locale-identifiers.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { type Calc, type Evaluate, literalCalc, unconverted } from './calc.ts';
import { formulasOf } from './calculation.ts';
import type { Context } from './context.ts';
import type { Execution } from './execution.ts';
import type { PerRun } from './per-run.ts';
import type { Shape } from './shape.ts';

const DEFAULT_FORMAT = 'Standard';
/** A stored measure's format gives way to that of any calculated member without a negative solve order. */
const STORED_SOLVE_ORDER = -1;

const WHOLE_FORMAT = literalCalc('#,##0', { kind: 'string' }, '#,##0');

/** Whether a formula, such as `Int(x)` or `Rank(…)`, shows as a whole number whatever the members that it names do. */
function isWholeByType(formula: Calc): boolean {
  const { type, traits } = unconverted(formula);
  return type.isInteger === true && !traits?.inheritsFormat;
}

/** A format, with the type of the cells that it was chosen for. The two follow from the same members. */
export interface CellFormat extends CompiledFormat {
  readonly isInteger?: boolean;
}

/** Whether the measure is a count or a formula of whole numbers, and no other member calculates on it. */
function givesIntegers([measure, ...others]: readonly Member[]): boolean {
  if (others.length > 0) return false;
  const formula = formulasOf(measure!)?.value;
  return formula ? unconverted(formula).type.isInteger === true : measure!.detail?.measure?.rule.isCount === true;
}

/** The `LANGUAGE` of the calculated member with the highest solve order that has one. */
function languageOf(members: readonly Member[]): Calc<CellValue> | undefined {
  return members
    .filter(({ isCalculated }) => isCalculated)
    .sort((a, b) => b.detail!.calculation!.solveOrder - a.detail!.calculation!.solveOrder)
    .flatMap((member) => formulasOf(member)?.properties.get('LANGUAGE') ?? [])[0];
}

/** Each `<` or `>` writes the whole of a text, so a short format can make a very long one. */
function withinStringLength(compiled: CompiledFormat, budget: Budget): CompiledFormat {
  const { source } = compiled;
  const copies = source.match(/[<>]/g)?.length ?? 0;
  if (copies < 2) return compiled;
  return {
    source,
    format(value) {
      if (typeof value === 'string') budget.checkStringLength(copies * value.length);
      return compiled.format(value);
    },
  };
}

/** For a stored cell that is an integer past 2^53, a format that writes its own digits and not those of its double. */
export function keepingDigits(format: CompiledFormat, value: CellValue, { shape, members }: Context): CompiledFormat {
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return format;
  const { source, formatInteger } = format;
  const integer = shape.reader?.exact?.(members);
  return integer === undefined || !formatInteger ? format : { source, format: () => formatInteger(integer) };
}

/** The format of some cells, or else the way to each one's. */
type Choice = CompiledFormat | Evaluate<CompiledFormat>;

/** Chooses the format of each cell, and compiles each format string once. */
export class CellFormats {
  private readonly compiled: PerRun<Map<string, CompiledFormat>>;
  private readonly choices: PerRun<Map<string, Choice>>;
  private readonly forIntegers: PerRun<Map<CompiledFormat, CellFormat>>;

  constructor(private readonly execution: Execution) {
    this.compiled = execution.perRun(() => new Map());
    this.choices = execution.perRun(() => new Map());
    this.forIntegers = execution.perRun(() => new Map());
  }

  compile(formatString: string, language?: string): CompiledFormat {
    const key = `${language ?? ''}:${formatString}`;
    let format = this.compiled.value.get(key);
    if (format === undefined) {
      const { budget, cube, locale } = this.execution;
      budget.checkPattern(formatString);
      format = withinStringLength(cube.formats.compile(formatString, language ?? locale), budget);
      this.compiled.value.set(key, format);
    }
    return format;
  }

  ofCurrentCell(context: Context): CompiledFormat {
    const format = context.shape.format ?? this.ofShape(context.shape);
    return typeof format === 'function' ? format(context) : format;
  }

  ofShape(shape: Shape): Choice {
    shape.format ??= this.chosenFor(shape.members.filter(({ slot, nature }) => slot === 0 || nature === 'calculated'));
    return shape.format ?? this.compile(DEFAULT_FORMAT);
  }

  /** A member's own format or, for a calculated measure, the one that it inherits. */
  formatOf(member: Member): Calc<CellValue> | undefined {
    const own = this.declaredFormat(member);
    return own ?? this.inheritedFormat(member, new Set());
  }

  /** Most shapes differ only in their levels, and so share a choice. Undefined while a formula is not known. */
  private chosenFor(members: readonly Member[]): Choice | undefined {
    const key = members.map(({ code }) => code).join();
    const choice = this.choices.value.get(key) ?? this.execution.unknowns.attempt(() => this.choose(members));
    if (choice !== undefined) this.choices.value.set(key, choice);
    return choice;
  }

  /** `members` are the measure, and the calculated members of the other hierarchies. No other has a say. */
  private choose(members: readonly Member[]): Choice {
    const { detail } = members[0]!;
    const formatter = detail?.measure?.definition.formatter ?? detail?.calculation?.formatter;

    const isInteger = givesIntegers(members);
    let chosen: Calc<CellValue> | undefined;
    let highest = Number.NEGATIVE_INFINITY;
    for (const member of members) {
      const solveOrder = member.detail?.calculation?.solveOrder ?? STORED_SOLVE_ORDER;
      const format = solveOrder > highest ? this.formatOf(member) : undefined;
      if (format === undefined) continue;
      chosen = format;
      highest = solveOrder;
    }

    const language = languageOf(members);
    const formatFor = (value: CellValue | undefined, identifier: CellValue | undefined): CellFormat => {
      const locale = localeOf(identifier?.toString());
      const format = this.compile(String(value ?? DEFAULT_FORMAT), locale);
      if (formatter === undefined) return isInteger ? this.ofIntegers(format) : format;
      return { source: format.source, isInteger, format: (cell) => formatter(cell, locale ?? this.execution.locale) };
    };
    const isFixed = [chosen, language].every((each) => each === undefined || each.literal !== undefined);
    if (isFixed) return formatFor(chosen?.literal, language?.literal);
    return (context) =>
      formatFor(chosen && context.asFormula(chosen.evaluate), language && context.asFormula(language.evaluate));
  }

  private ofIntegers(format: CompiledFormat): CellFormat {
    const { source, format: write, formatInteger } = format;
    const marked = this.forIntegers.value.get(format) ?? { source, format: write, formatInteger, isInteger: true };
    this.forIntegers.value.set(format, marked);
    return marked;
  }

  private declaredFormat(member: Member): Calc<CellValue> | undefined {
    const { detail } = member;
    if (detail?.measure !== undefined) return this.storedFormat(detail.measure);
    const formulas = formulasOf(member);
    if (formulas === undefined) return undefined;
    const written = formulas.properties.get('FORMAT_STRING') ?? formulas.properties.get('FORMAT');
    return written ?? (isWholeByType(formulas.value) ? WHOLE_FORMAT : undefined);
  }

  private storedFormat({ definition: { properties, formatString = '' } }: Measure): Calc<CellValue> {
    const expression = properties?.FORMAT_STRING;
    if (expression === undefined) return literalCalc(formatString, { kind: 'string' }, formatString);
    return this.execution.declarations.compileForSchema(expression, 'A format');
  }

  /** The first format on a member that the formula names, left to right and depth first. */
  private inheritedFormat(member: Member, visited: Set<Calc>): Calc<CellValue> | undefined {
    if (!member.isMeasure) return undefined;
    const formula = formulasOf(member)?.value;
    const pending: Calc[] = formula === undefined ? [] : [formula];
    for (let calc = pending.pop(); calc !== undefined; calc = pending.pop()) {
      if (visited.has(calc)) continue;
      visited.add(calc);

      const { element, namedSet, args } = calc;
      const format =
        element?.kind === 'member' && (this.declaredFormat(element) ?? this.inheritedFormat(element, visited));
      if (format) return format;
      if (namedSet !== undefined) pending.push(namedSet.formula());
      for (const argument of args.toReversed()) pending.push(argument);
    }
    return undefined;
  }
}
