import type { AxisClause, Expression, SelectStatement } from '@cubewright/mdx-parser';
import type { Compilation } from '../compile/compilation.ts';
import { Compiler } from '../compile/compiler.ts';
import { setOfAxis } from '../compile/shorthands.ts';
import { calcError } from '../errors.ts';
import type { Calc } from '../evaluation/calc.ts';
import { formulasOf } from '../evaluation/calculation.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { checkDistinct } from '../sets/hierarchy-checks.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { defaultMembers } from './default-members.ts';

interface CompiledAxis {
  readonly clause: AxisClause;
  readonly set: Calc<TupleSet>;
  readonly isNonEmpty: boolean;
}

export interface CompiledQuery {
  readonly select: SelectStatement;
  readonly axes: readonly CompiledAxis[];
  readonly slicer: Calc<TupleSet> | undefined;
  readonly defaultMembers: readonly Member[];
  /** The stored measures that it names, or that its formulas do. */
  readonly measures: readonly Measure[];
}

export const ACROSS_AXES = 'on the axes and in the slicer';

/** Resolves and compiles a query. Each part goes on past an unknown name, so that all names load together. */
export function compileQuery(select: SelectStatement, compilation: Compilation): CompiledQuery {
  const { unknowns, settings } = compilation.execution;
  if (!compilation.execution.source.members.canSee(compilation.execution.cube.measuresHierarchy)) {
    throw calcError(
      'ACCESS_NO_MEASURES',
      `The role has no grant on the measures of ${compilation.execution.cube.uniqueName}.`,
    );
  }
  const defaults = defaultMembers(compilation);

  // A definition that nothing uses must be valid too.
  for (const set of compilation.querySets) unknowns.attempt(() => set.formula());
  for (const declared of compilation.queryMembers) {
    const member = declared.member();
    if (member !== undefined) formulasOf(member);
  }

  for (const { ignored: span } of compilation.formulas) {
    const message =
      'This text follows a complete formula inside its quotes, and is ignored. Properties go after the closing quote.';
    if (span !== undefined) compilation.execution.warnings.add({ code: 'MDX_TEXT_IGNORED', message, span });
  }

  compilation.parameters.checkSupplied();

  const compileSet = (expression: Expression, role: string): Calc<TupleSet> | undefined =>
    unknowns.attempt(() => new Compiler(compilation, compilation.names).compileSet(expression, role));
  const slicer = select.slicer && compileSet(select.slicer, 'The slicer');
  const axes = select.axes.flatMap((clause) => {
    const set = compileSet(setOfAxis(clause), 'An axis');
    return set === undefined ? [] : [{ clause, set, isNonEmpty: clause.nonEmpty || settings.nonEmptyAxes }];
  });
  compileReached(compilation);

  const sets = [...axes.map(({ set }) => set), ...(slicer ? [slicer] : [])];
  for (const [index, { span }] of sets.entries()) {
    checkDistinct(
      sets.slice(0, index + 1).flatMap(({ type }) => type.hierarchies ?? []),
      ACROSS_AXES,
      span,
    );
  }
  const measures = [...compilation.reached].flatMap((member) => member.detail?.measure ?? []);
  return { select, axes, slicer, defaultMembers: defaults, measures };
}

/** Compiles the cube's formulas that the statement reaches. The set grows as they name others. */
function compileReached({ reached }: Compilation): void {
  for (const member of reached) formulasOf(member);
}
