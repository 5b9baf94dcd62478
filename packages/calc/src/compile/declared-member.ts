import { type Expression, type MemberFormula, print, quoteName, walk } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import type { Calc } from '../evaluation/calc.ts';
import { Calculation, type Formulas } from '../evaluation/calculation.ts';
import type { CalculatedMemberDefinition, CellFormatter } from '../model/definitions.ts';
import type { Level } from '../model/level.ts';
import { memberOrdinal } from '../model/measure.ts';
import { Member } from '../model/member.ts';
import type { MemberDeclaration, Names } from '../names/names.ts';
import type { Compilation } from './compilation.ts';
import { Compiler } from './compiler.ts';

const SCOPED_PRECEDENCE = { query: 2, cube: 1, aggregate: 0 } as const;

/** A calculated member of the cube or the query. Its place may have to be loaded, so it is made on first use. */
export class DeclaredMember implements MemberDeclaration {
  readonly name: string;
  readonly isUnlisted: boolean;
  private made: Member | undefined;

  constructor(
    readonly definition: CalculatedMemberDefinition,
    readonly scope: 'query' | 'cube',
    /** Its place among the declarations of its scope. */
    private readonly index: number,
    private readonly compilation: Compilation,
  ) {
    this.name = definition.name;
    this.isUnlisted = definition.isUnlisted ?? false;
  }

  static fromFormula(
    { name, expression, properties }: MemberFormula,
    index: number,
    compilation: Compilation,
  ): DeclaredMember {
    const last = name.segments.at(-1);
    if (last?.kind !== 'name')
      throw calcError('MDX_INVALID_FORMULA', 'A calculated member needs a name, not a key.', name.span);

    // Analysis Services takes a name of one segment for a measure.
    const home = name.segments.length > 1 ? name.segments.slice(0, -1) : [{ ...last, text: 'Measures' }];
    // Of two properties of one name, the first counts.
    const keys = properties.map((property) => property.name.text.toUpperCase());
    const firsts = properties.filter((_, place) => keys.indexOf(keys[place]!) === place);
    const definition: CalculatedMemberDefinition = {
      name: last.text,
      home: { ...name, segments: home },
      formula: expression,
      properties: Object.fromEntries(firsts.map((property) => [property.name.text, property.value])),
    };
    return new DeclaredMember(definition, 'query', index, compilation);
  }

  member(): Member | undefined {
    this.made ??= this.compilation.execution.unknowns.attempt(() => this.make());
    return this.made;
  }

  private get names(): Names {
    return this.scope === 'query' ? this.compilation.names : this.compilation.schemaNames;
  }

  private make(): Member {
    const { definition, compilation, scope } = this;
    const { name, visible, annotations } = definition;
    const labelled = compilation.execution.labels.translated(definition);
    const { description } = labelled;
    const { level, parent } = this.place();
    if (parent?.isNull) return parent;
    const formatter = definition.formatter ?? this.namedFormatter(level);
    const calculation = new Calculation(
      { scope, solveOrder: this.solveOrder(), precedence: this.precedence(), formatter, compile: () => this.compile() },
      compilation.execution,
    );
    // The cube's calculated measures follow its stored ones. The query's have no ordinal, and so come last.
    const ordinal =
      scope === 'cube'
        ? (memberOrdinal(definition) ?? compilation.execution.cube.measures.length + this.index)
        : undefined;
    return new Member({
      nature: 'calculated',
      level,
      parent,
      key: name,
      name,
      caption: literalText(labelled, 'MEMBER_CAPTION') ?? literalText(labelled, 'CAPTION') ?? labelled.caption,
      orderKey: level.hierarchy.slot === 0 ? ordinal : definition.rank,
      code: compilation.execution.newLastingCode(),
      detail: { calculation, description, visible, annotations },
    });
  }

  private place(): { level: Level; parent?: Member } {
    const { home } = this.definition;
    const refuse = (reason: string): never => {
      throw calcError('MDX_INVALID_FORMULA', `${quoteName(this.name)} cannot be defined here: ${reason}.`, home.span);
    };

    const found = this.names.resolveStored(home.segments);
    switch (found.kind) {
      case 'dimension': {
        const hierarchy =
          this.names.hierarchyMeantBy(found) ?? refuse(`name one of the hierarchies of ${found.uniqueName}`);
        return { level: hierarchy.levels[0]! };
      }
      case 'hierarchy':
        return { level: found.levels[0]! };
      case 'level':
        return { level: found.hierarchy.levels[0]! };
      case 'member': {
        if (found.isNull) return { level: found.level, parent: found };
        const level = found.level.isParentChild ? found.level : found.level.below;
        return { level: level ?? refuse(`${found.uniqueName} is on the lowest level`), parent: found };
      }
    }
  }

  private compile(): Formulas {
    const compiler = new Compiler(this.compilation, this.names);
    const value = compiler.compileScalar(this.definition.formula, 'The formula of a calculated member');
    const properties = new Map<string, Calc<CellValue>>();
    for (const [name, expression] of Object.entries(this.definition.properties ?? {})) {
      const key = name.toUpperCase();
      if (key === 'SCOPE_ISOLATION') continue;
      if (key === 'NON_EMPTY_BEHAVIOR') {
        // A hint that may name several measures. It is checked, and changes no answer.
        compiler.compile(expression);
      } else {
        const written = key.startsWith('FORMAT') ? digitsAsText(expression) : expression;
        properties.set(key, compiler.compileScalar(written, `The property ${name}`));
      }
    }
    return { value, properties };
  }

  /** `SCOPE_ISOLATION = CUBE` has a member of the query solved among those of the cube. */
  private solvedAs(): 'query' | 'cube' {
    const isolation = propertyOf(this.definition, 'SCOPE_ISOLATION');
    if (isolation === undefined || this.scope === 'cube') return this.scope;
    if (/^["[]?CUBE["\]]?$/i.test(print(isolation))) return 'cube';
    throw calcError('MDX_INVALID_FORMULA', 'SCOPE_ISOLATION can only be CUBE.', isolation.span);
  }

  private precedence(): number {
    const scope = this.solvedAs();
    if (this.compilation.execution.settings.solveOrderMode !== 'scoped') return 0;
    const { functions } = this.compilation;
    const aggregates = [...walk(this.definition.formula)].some(
      (node) =>
        node.kind === 'call' &&
        functions.find(node.syntax, node.name)?.overloads.some(({ traits }) => traits?.isAggregate),
    );
    return SCOPED_PRECEDENCE[aggregates ? 'aggregate' : scope];
  }

  /** Only a literal counts, as the order is needed before anything is evaluated. */
  private solveOrder(): number {
    const declared = propertyOf(this.definition, 'SOLVE_ORDER');
    const isSigned = declared?.kind === 'call' && declared.syntax === 'prefix' && /^[+-]$/.test(declared.name);
    const literal = isSigned ? declared.args[0] : declared;
    const isNumeric = literal?.kind === 'number' || (literal?.kind === 'string' && this.scope === 'cube');
    const order = isNumeric ? Math.trunc(Number(literal.value)) || 0 : 0;
    return isSigned && declared.name === '-' ? -order : order;
  }

  /** Only a measure formats its cells. */
  private namedFormatter(level: Level): CellFormatter | undefined {
    const name = literalText(this.definition, 'CELL_FORMATTER');
    if (name === undefined || level.hierarchy.slot !== 0) return undefined;
    const formatter = this.compilation.options.cellFormatters?.get(name);
    if (formatter !== undefined) return formatter;
    const { span } = propertyOf(this.definition, 'CELL_FORMATTER')!;
    throw calcError('PLUGIN_NOT_FOUND', `No plug-in registers a cell formatter as "${name}".`, span);
  }
}

/** `FORMAT_STRING = 0.00` means the digits as they are written. */
function digitsAsText(expression: Expression): Expression {
  return expression.kind === 'number' ? { kind: 'string', value: expression.text, span: expression.span } : expression;
}

function literalText(definition: CalculatedMemberDefinition, name: string): string | undefined {
  const declared = propertyOf(definition, name);
  return declared?.kind === 'string' ? declared.value : undefined;
}

function propertyOf({ properties = {} }: CalculatedMemberDefinition, name: string): Expression | undefined {
  return Object.entries(properties).find(([key]) => key.toUpperCase() === name)?.[1];
}
