import type { QueryOptions } from '@cubewright/rolap';
import type { Call } from '../call.ts';
import { quote, XmlaError } from '../xmla-error.ts';

/** Whether the statement is to be checked, and not run. */
export function isOnlyPrepared(call: Call): boolean {
  return choiceOf(call, 'ExecutionMode', ['Execute', 'Prepare']) === 'Prepare';
}

/** What a request tells the engine, beside the role and the locale. */
export function statementOptions(call: Call): QueryOptions {
  const mode = choiceOf(call, 'MdxMissingMemberMode', ['Default', 'Ignore', 'Error']);
  return {
    userName: call.user.name,
    customData: call.properties.get('CustomData'),
    ignoreMissingMembers: mode === 'Default' ? undefined : mode === 'Ignore',
  };
}

/** The value of a property that has few. The first is its default. */
function choiceOf<Choice extends string>({ properties }: Call, name: string, choices: readonly Choice[]): Choice {
  const given = properties.get(name) ?? choices[0]!;
  const choice = choices.find((each) => each.toLowerCase() === given.toLowerCase());
  if (choice !== undefined) return choice;
  throw new XmlaError('XMLA_INVALID_PROPERTY', `${name} is one of ${choices.join(', ')}, not ${quote(given)}.`);
}
