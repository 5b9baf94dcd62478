import {
  type Call,
  type Expression,
  nearestNames,
  quoteString,
  type Span,
  type WalkedNode,
  walk,
} from '@cubewright/mdx-parser';
import { calcError } from '../../errors.ts';
import type { ParameterDefinition } from '../../model/definitions.ts';
import type { Names } from '../../names/names.ts';
import type { Compilation } from '../compilation.ts';
import { Parameter, type ParameterDeclaration, type ParameterKind } from './parameter.ts';

const SCHEMA_KINDS: Readonly<Record<ParameterDefinition['type'], ParameterKind>> = {
  string: 'string',
  numeric: 'number',
  integer: 'number',
  boolean: 'logical',
  date: 'date',
  time: 'date',
  timestamp: 'date',
  member: 'member',
};

const KIND_WORDS: Readonly<Record<string, ParameterKind>> = { NUMERIC: 'number', STRING: 'string' };

/** The parameters that a statement can read: its own, then those of the cube's formulas, then the schema's and the connection's. */
export class Parameters {
  private declared: Map<string, Parameter> | undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly text: WalkedNode | undefined,
  ) {}

  /** Only a schema's parameter may be read in another case than it is declared in. */
  get(name: string, span?: Span): Parameter {
    const { parameters = [] } = this.compilation.execution.cube.definition;
    const folded = name.toLowerCase();
    const ofSchema = this.all().has(name) ? undefined : parameters.find((each) => each.name.toLowerCase() === folded);
    return this.exactly(ofSchema?.name ?? name, span);
  }

  private exactly(name: string, span?: Span): Parameter {
    const parameter = this.all().get(name);
    if (parameter !== undefined) return parameter;
    const suggestions = nearestNames(name, this.all().keys()).map(quoteString);
    throw calcError('MDX_UNKNOWN_PARAMETER', `There is no parameter ${quoteString(name)}.`, span, suggestions);
  }

  /** The value that the caller gave, which may be null. */
  supplied(name: string): unknown {
    const { parameters = {} } = this.compilation.options;
    return Object.hasOwn(parameters, name) ? parameters[name] : undefined;
  }

  /** Refuses a value that no parameter takes. */
  checkSupplied(): void {
    for (const name of Object.keys(this.compilation.options.parameters ?? {})) {
      if (this.supplied(name) !== undefined) this.exactly(name).calc();
    }
  }

  /** Whether a default that is being compiled has a branch, which may never be taken. */
  get areInBranch(): boolean {
    return [...this.all().values()].some((each) => each.isCompiling && hasBranch(each.declaration.defaultValue));
  }

  /** Most statements have none, so their text is searched only when one is asked for. */
  private all(): Map<string, Parameter> {
    if (this.declared !== undefined) return this.declared;
    const { execution, names, schemaNames } = this.compilation;
    const { calculatedMembers = [], namedSets = [], parameters = [] } = execution.cube.definition;

    const own = this.text === undefined ? [] : declarationsIn(this.text, names);
    const repeated = own.find(({ name }, index) => own.findIndex((other) => other.name === name) < index);
    if (repeated !== undefined) {
      const message = `The parameter ${quoteString(repeated.name)} is defined twice. Use ParamRef to read it again.`;
      throw calcError('MDX_INVALID_PARAMETER', message, repeated.span);
    }
    const ofFormulas = [...calculatedMembers, ...namedSets].flatMap(({ formula }) =>
      declarationsIn(formula, schemaNames),
    );
    const ofSchema = parameters.map((definition) => schemaDeclaration(definition, schemaNames));

    const inRisingPriority = [...own, ...ofFormulas, ...ofSchema, ...ofConnection(this.compilation)].reverse();
    this.declared = new Map(inRisingPriority.map((each) => [each.name, new Parameter(each, this.compilation)]));
    return this.declared;
  }
}

function hasBranch(expression: Expression): boolean {
  return [...walk(expression)].some(
    (node) => node.kind === 'case' || (node.kind === 'call' && node.name.toUpperCase() === 'IIF'),
  );
}

/** The two entries of Mondrian's connect string that hold no secret. The locale is written as Java does, `de_DE`. */
function ofConnection({ options, execution, names }: Compilation): ParameterDeclaration[] {
  const locale = execution.locale.replace(/-u-cu-[a-z]{3}$/, '');
  const entries = { Role: options.roleNames?.join(','), Locale: locale.replaceAll('-', '_') };
  return Object.entries(entries).map(([name, value]) => {
    const defaultValue: Expression = value === undefined ? { kind: 'null' } : { kind: 'string', value };
    return { name, type: 'string', defaultValue, description: undefined, modifiable: false, names };
  });
}

function declarationsIn(text: WalkedNode, names: Names): ParameterDeclaration[] {
  return [...walk(text)].flatMap((node) => {
    const isDefinition = node.kind === 'call' && node.syntax === 'function' && node.name.toUpperCase() === 'PARAMETER';
    return isDefinition ? declarationOf(node, names) : [];
  });
}

function declarationOf(
  { args: [name, type, defaultValue, description], span }: Call,
  names: Names,
): ParameterDeclaration {
  if (name?.kind !== 'string' || type === undefined || defaultValue === undefined) {
    throw calcError('MDX_INVALID_PARAMETER', 'Write Parameter("name", type, default), with the name in quotes.', span);
  }
  const [word] = type.kind === 'identifier' && type.segments.length === 1 ? type.segments : [];
  const kind = word?.kind === 'name' && !word.quoted ? KIND_WORDS[word.text.toUpperCase()] : undefined;
  return {
    name: name.value,
    type: kind ?? type,
    defaultValue,
    description: description?.kind === 'string' ? description.value : undefined,
    modifiable: true,
    names,
    span,
  };
}

function schemaDeclaration(definition: ParameterDefinition, names: Names): ParameterDeclaration {
  const { name, type, description, defaultValue = { kind: 'null' }, modifiable = true } = definition;
  return { name, type: SCHEMA_KINDS[type], defaultValue, description, modifiable, names };
}
