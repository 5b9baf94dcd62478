import type { QueryOptions } from '@cubewright/rolap';
import { type Command, InvalidArgumentError } from 'commander';
import type { Catalog } from './catalog.ts';

/** The flags that say who is asking. */
export interface AskerOptions {
  readonly role?: readonly string[] | undefined;
  readonly attribute?: Readonly<Record<string, readonly string[]>> | undefined;
  readonly locale?: string | undefined;
  readonly param?: Readonly<Record<string, string>> | undefined;
}

export function addRoleOptions(command: Command): Command {
  return command
    .option('--role <name>', 'a role of the schema; repeat it for a union', (name, roles: string[] = []) => [
      ...roles,
      name,
    ])
    .option('--locale <tag>', 'for formats and captions, such as de-DE', readLocale);
}

export function addUserOptions(command: Command): Command {
  return addRoleOptions(command).option(
    '--attribute <name=value>',
    "a value for the role's row filters; may be repeated",
    readAttribute,
  );
}

export function addAskerOptions(command: Command): Command {
  return addUserOptions(command).option(
    '--param <name=value>',
    'the value of a parameter; may be repeated',
    readParameter,
  );
}

export function queryOptionsOf({ role, attribute, locale, param }: AskerOptions, catalog: Catalog): QueryOptions {
  return { role: role ?? catalog.roles, attributes: attribute, locale: locale ?? catalog.locale, parameters: param };
}

function readLocale(written: string): string {
  try {
    return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0]!;
  } catch {
    throw new InvalidArgumentError('Write a language tag, such as de-DE.');
  }
}

function readParameter(written: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [name, value] = readPair(written);
  return { ...earlier, [name]: value };
}

/** A name that is given again gets another value. */
function readAttribute(written: string, earlier: Record<string, string[]> = {}): Record<string, string[]> {
  const [name, value] = readPair(written);
  return { ...earlier, [name]: Object.hasOwn(earlier, name) ? [...earlier[name]!, value] : [value] };
}

function readPair(written: string): [name: string, value: string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(written) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Write name=value.');
  return [name, value];
}
