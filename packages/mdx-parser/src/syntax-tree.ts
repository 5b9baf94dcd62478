import type { Span } from './span.ts';

interface Node {
  /** Absent on a node that was built in code. */
  readonly span?: Span;
}

/** `Sales` or `[Unit Sales]`. `text` is unescaped. */
export interface NameSegment extends Node {
  readonly kind: 'name';
  readonly text: string;
  readonly quoted: boolean;
}

/** `&[7]`, or the compound `&[7]&[2024]`. */
export interface KeySegment extends Node {
  readonly kind: 'key';
  readonly parts: readonly NameSegment[];
}

export type Segment = NameSegment | KeySegment;

/**
 * Segments joined by dots. The parser knows no functions, so `[Time].CurrentMember.Name` is one identifier of three
 * segments, and a flag such as `BDESC` is an identifier of one.
 */
export interface Identifier extends Node {
  readonly kind: 'identifier';
  readonly segments: readonly Segment[];
}

export interface NumberLiteral extends Node {
  readonly kind: 'number';
  readonly value: number;
  /** The digits as written: `12.50`. */
  readonly text: string;
}

export interface StringLiteral extends Node {
  readonly kind: 'string';
  readonly value: string;
}

export interface NullLiteral extends Node {
  readonly kind: 'null';
}

/** An argument that was left out: the second of `f(a, , b)`. */
export interface OmittedArgument extends Node {
  readonly kind: 'omitted';
}

/**
 * How a call is written.
 *
 * | syntax | example | `name` | `args` |
 * | --- | --- | --- | --- |
 * | `function` | `Head(s, 2)` | `Head` | s, 2 |
 * | `method` | `m.Lag(1)` | `Lag` | m, 1 |
 * | `property` | `m.Lag(1).Name` | `Name` | m.Lag(1) |
 * | `infix` | `a + b`, `m NOT IN s` | `+`, `NOT IN` | a, b |
 * | `prefix` | `-a`, `NOT a`, `EXISTING s` | `-`, `NOT`, `EXISTING` | a |
 * | `postfix` | `m IS NULL`, `m IS EMPTY` | `IS NULL`, `IS EMPTY` | m |
 * | `braces` | `{a, b}` | `{}` | a, b |
 * | `parentheses` | `(a)`, `(a, b)` | `()` | a, b |
 *
 * Operator words are in upper case; other names are as written.
 */
export type CallSyntax = 'function' | 'method' | 'property' | 'infix' | 'prefix' | 'postfix' | 'braces' | 'parentheses';

export interface Call extends Node {
  readonly kind: 'call';
  readonly syntax: CallSyntax;
  readonly name: string;
  readonly nameSpan?: Span;
  readonly args: readonly Expression[];
}

export interface CaseBranch {
  readonly when: Expression;
  readonly result: Expression;
}

/** `CASE [subject] WHEN … THEN … [ELSE …] END` */
export interface CaseExpression extends Node {
  readonly kind: 'case';
  readonly subject?: Expression;
  readonly branches: readonly CaseBranch[];
  readonly otherwise?: Expression;
}

/** `CAST(operand AS type)` */
export interface CastExpression extends Node {
  readonly kind: 'cast';
  readonly operand: Expression;
  readonly type: NameSegment;
}

/** `set AS name` */
export interface AliasExpression extends Node {
  readonly kind: 'alias';
  readonly operand: Expression;
  readonly name: NameSegment;
}

export type Expression =
  | Identifier
  | NumberLiteral
  | StringLiteral
  | NullLiteral
  | OmittedArgument
  | Call
  | CaseExpression
  | CastExpression
  | AliasExpression;

/** `FORMAT_STRING = '0.0'` */
export interface PropertyAssignment extends Node {
  readonly name: NameSegment;
  readonly value: Expression;
}

/** `MEMBER name AS expression, property = value`. A formula in single quotes is already parsed. */
export interface MemberFormula extends Node {
  readonly kind: 'member';
  readonly name: Identifier;
  readonly expression: Expression;
  readonly properties: readonly PropertyAssignment[];
  /** Text inside the quotes of a formula, after its expression, which has no effect. */
  readonly ignored?: Span;
}

/** `SET name AS expression` */
export interface SetFormula extends Node {
  readonly kind: 'set';
  readonly name: Identifier;
  readonly expression: Expression;
  /** `CAPTION = "…"` and the like, which only `CREATE SET` takes. */
  readonly properties?: readonly PropertyAssignment[];
  /** As a member's. */
  readonly ignored?: Span;
}

export type Formula = MemberFormula | SetFormula;

export interface AxisClause extends Node {
  /** 0 for columns, 1 for rows, and so on. */
  readonly ordinal: number;
  readonly nonEmpty: boolean;
  readonly expression: Expression;
  readonly having?: Expression;
  /** `DIMENSION PROPERTIES …` */
  readonly properties: readonly Identifier[];
}

export interface SelectStatement extends Node {
  readonly kind: 'select';
  readonly formulas: readonly Formula[];
  /** In order of their ordinals, which run from 0 without a gap. */
  readonly axes: readonly AxisClause[];
  /** A cube's name, or a subselect. */
  readonly from: NameSegment | SelectStatement;
  /** Set on a subselect that `NON VISUAL` precedes: it keeps members, and leaves their totals whole. */
  readonly nonVisual?: boolean;
  readonly slicer?: Expression;
  readonly cellProperties: readonly Identifier[];
}

export interface DrillthroughStatement extends Node {
  readonly kind: 'drillthrough';
  readonly maxRows?: number;
  readonly firstRowset?: number;
  readonly select: SelectStatement;
  /** The `RETURN` list; empty without one. */
  readonly returns: readonly Expression[];
}

/** `CREATE [SESSION] MEMBER [Cube].name AS …` or `CREATE [SESSION] SET …`. The names are without the cube. */
export interface CreateStatement extends Node {
  readonly kind: 'create';
  /** Absent for `CURRENTCUBE`, or when no cube is named. */
  readonly cube?: NameSegment;
  readonly formulas: readonly Formula[];
}

/** `DROP MEMBER [Cube].name` or `DROP SET [Cube].name`. The name is without the cube. */
export interface DropStatement extends Node {
  readonly kind: 'drop';
  readonly cube?: NameSegment;
  readonly what: Formula['kind'];
  readonly name: Identifier;
}

/** `REFRESH CUBE name` */
export interface RefreshStatement extends Node {
  readonly kind: 'refresh';
  readonly cube: NameSegment;
}

/** `CREATE SUBCUBE name AS [NON VISUAL] SELECT …` */
export interface CreateSubcubeStatement extends Node {
  readonly kind: 'create-subcube';
  readonly cube: NameSegment;
  /** A subselect. */
  readonly select: SelectStatement;
}

/** `DROP SUBCUBE name` */
export interface DropSubcubeStatement extends Node {
  readonly kind: 'drop-subcube';
  readonly cube: NameSegment;
}

export type Statement =
  | SelectStatement
  | DrillthroughStatement
  | CreateStatement
  | DropStatement
  | RefreshStatement
  | CreateSubcubeStatement
  | DropSubcubeStatement;

/** Any node that has a `kind`. */
export type SyntaxNode = Statement | Formula | Expression | Segment;
