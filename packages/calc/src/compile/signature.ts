import type { Parameter } from '@cubewright/udf-sdk';
import type { Kind } from '../typing/type.ts';
import { isOptional, kindOf } from './conversion-cost.ts';
import type { BuiltInFunction, BuiltInOverload } from './define.ts';

export function resultKind({ returns, parameters }: BuiltInOverload): Kind {
  if (!('sameAs' in returns)) return kindOf(returns.kind);
  return kindOf(parameters.find(([name]) => name === returns.sameAs)?.[1].kind ?? 'value');
}

/** How an overload is written: `Head(<set>, [<count>])`. */
export function signatureOf({ name, syntax }: BuiltInFunction, overload: BuiltInOverload): string {
  const all = overload.parameters.map(([key, parameter]) => placeholder(key, parameter));
  const [first, ...rest] = all;
  switch (syntax) {
    case 'method':
      return `${first}.${name}(${rest.join(', ')})`;
    case 'property':
      return `${first}.${name}`;
    case 'infix':
      return all.join(` ${name} `);
    case 'prefix':
      return `${name} ${first}`;
    case 'postfix':
      return `${first} ${name}`;
    case 'braces':
    case 'parentheses':
      return `${name[0]}${all.join(', ')}${name[1]}`;
    case 'cast':
      return `${name}(${all.join(' AS ')})`;
    case 'case':
      return `${name === 'CASE' ? 'CASE <value> WHEN <value>' : 'CASE WHEN <condition>'} THEN <result> … [ELSE <result>] END`;
    case 'function':
      return name.includes('.') ? name : `${name}(${all.join(', ')})`;
  }
}

function placeholder(name: string, parameter: Parameter): string {
  const text = parameter.traits.words?.join(' | ') ?? `<${name}>`;
  if (parameter.multiplicity === 'many') return `${text}…`;
  return isOptional(parameter) ? `[${text}]` : text;
}
