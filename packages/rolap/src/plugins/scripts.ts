import { compileFunction } from 'node:vm';
import {
  type CellFormatter,
  type CellValue,
  defineFunction,
  type EvaluationContext,
  type FunctionDefinition,
  type Lazy,
  type MemberFormatter,
  type Overload,
  type Parameter,
  type PlainMember,
  type PropertyFormatter,
  types,
  type Values,
} from '@cubewright/udf-sdk';

// A schema's <Script> is written against Mondrian's Java objects. These are the parts of them that scripts are given.

type ScriptType = Parameter<keyof Values, 'one'>;
type Named = Pick<PlainMember, 'name' | 'uniqueName' | 'caption' | 'key'>;

interface FunctionScript {
  getParameterTypes(): readonly ScriptType[];
  getReturnType(parameterTypes: readonly ScriptType[]): ScriptType;
  execute(evaluator: EvaluationContext, args: readonly object[]): unknown;
}

const TYPES: Readonly<Record<string, ScriptType>> = {
  NumericType: types.number,
  DecimalType: types.number,
  StringType: types.string,
  BooleanType: types.logical,
  DateTimeType: types.date,
  ScalarType: types.value,
  MemberType: types.member,
};

export function cellFormatterScript(name: string, text: string): CellFormatter {
  const run = compileFunction(text, ['value']);
  return { name, format: (value) => textOf(run(value)) };
}

export function memberFormatterScript(name: string, text: string): MemberFormatter {
  const run = compileFunction(text, ['member']);
  return { name, format: (member) => textOf(run(new JavaMember(member))) };
}

export function propertyFormatterScript(name: string, text: string): PropertyFormatter {
  const run = compileFunction(text, ['member', 'propertyName', 'propertyValue']);
  return { name, format: (value, { member, property }) => textOf(run(new JavaMember(member), property, value)) };
}

export function functionScript(name: string, text: string): FunctionDefinition {
  const mondrian = {
    olap: { type: Object.fromEntries(Object.entries(TYPES).map(([key, type]) => [key, javaClassOf(type)])) },
  };
  const load = compileFunction(`${text}\n;return { getParameterTypes, getReturnType, execute };`, [
    'mondrian',
    'Packages',
  ]);
  const script: FunctionScript = load(mondrian, { mondrian });

  const parameters = Array.from(script.getParameterTypes(), checkType);
  const signature: Overload = {
    params: Object.fromEntries(parameters.map((type, index) => [`argument${index + 1}`, type])),
    returns: checkType(script.getReturnType(parameters)),
    compile: (args: Readonly<Record<string, Lazy<unknown>>>) => {
      const javaArguments = Object.values(args).map((argument) => {
        const evaluate = (context: EvaluationContext): unknown => toJava(argument(context));
        return { evaluate, evaluateScalar: evaluate };
      });
      return (context) => JavaMember.unwrap(script.execute(context, javaArguments)) ?? null;
    },
  };
  return defineFunction({ name, summary: 'A script of the schema.', overloads: [signature] });
}

/** Both `new StringType()` and `MemberType.Unknown` give the type. */
function javaClassOf(type: ScriptType): object {
  function construct(): ScriptType {
    return type;
  }
  return Object.assign(construct, { Unknown: type });
}

function checkType(type: ScriptType): ScriptType {
  if (Object.values(TYPES).includes(type)) return type;
  throw new Error(`a type must be one of mondrian.olap.type: ${Object.keys(TYPES).join(', ')}.`);
}

function toJava(value: unknown): unknown {
  return value instanceof Object && 'uniqueName' in value ? new JavaMember(value as Named) : value;
}

function textOf(result: CellValue | undefined): string {
  return String(result ?? '');
}

class JavaMember {
  constructor(private readonly member: Named) {}

  static unwrap(value: unknown): unknown {
    return value instanceof JavaMember ? value.member : value;
  }

  getName(): string {
    return this.member.name;
  }

  getUniqueName(): string {
    return this.member.uniqueName;
  }

  getCaption(): string {
    return this.member.caption;
  }

  getKey(): Named['key'] {
    return this.member.key;
  }
}
