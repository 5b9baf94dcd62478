import { SOAP, XMLA } from '../xml/namespaces.ts';
import { parseXml, type XmlElement } from '../xml/parse-xml.ts';
import { quote, XmlaError } from '../xmla-error.ts';

export type SessionHeader = { readonly action: 'begin' } | { readonly action: 'use' | 'end'; readonly id: string };

export type Command =
  /** Restrictions are by name in upper case. A row must match one of a restriction's values. */
  | { readonly kind: 'discover'; readonly rowset: string; readonly restrictions: ReadonlyMap<string, string[]> }
  | { readonly kind: 'statement'; readonly text: string; readonly parameters: Parameters }
  | { readonly kind: 'cancel'; readonly sessionId: string | undefined };

export type Parameters = Readonly<Record<string, string | number | boolean | null>>;

export interface XmlaRequest {
  readonly session: SessionHeader | undefined;
  /** Those that are not blank. */
  readonly properties: ReadonlyMap<string, string>;
  readonly command: Command;
}

const SESSION_ACTIONS = new Map<string, SessionHeader['action']>([
  ['BeginSession', 'begin'],
  ['Session', 'use'],
  ['EndSession', 'end'],
]);

const NUMERIC_TYPE = /(^|:)(double|float|decimal|integer|(unsigned)?(int|long|short|byte))$/i;

/** Reads a SOAP envelope that holds one Discover or Execute. */
export function readRequest(text: string): XmlaRequest {
  const envelope = parseXml(text);
  if (envelope.name !== 'Envelope' || envelope.namespace !== SOAP) {
    throw invalid(`Its root must be an Envelope in the namespace ${SOAP}.`);
  }
  const session = readSessionHeader(optional(envelope, 'Header'));

  const [method, ...others] = required(envelope, 'Body').children.filter(
    ({ name, namespace }) => namespace === XMLA && (name === 'Discover' || name === 'Execute'),
  );
  if (method === undefined || others.length > 0) {
    throw invalid(`Its Body must hold one Discover or Execute in the namespace ${XMLA}.`);
  }

  const listed = optional(optional(method, 'Properties'), 'PropertyList')?.children ?? [];
  const properties = new Map(listed.flatMap(({ name, text }) => (text.trim() ? [[name, text.trim()] as const] : [])));
  return { session, properties, command: method.name === 'Discover' ? readDiscover(method) : readExecute(method) };
}

/** Microsoft's clients leave `mustUnderstand` off their session headers, so it is not asked for. */
function readSessionHeader(header: XmlElement | undefined): SessionHeader | undefined {
  let session: SessionHeader | undefined;
  for (const { name, namespace, attributes } of header?.children ?? []) {
    const action = namespace === XMLA ? SESSION_ACTIONS.get(name) : undefined;
    if (action !== undefined) {
      if (session !== undefined) throw invalid('It has more than one session header.');
      session = action === 'begin' ? { action } : { action, id: attributes.SessionId ?? '' };
    } else if (isTrue(attributes.mustUnderstand)) {
      throw new XmlaError('XMLA_MUST_UNDERSTAND', `The header ${quote(name)} is not understood.`);
    }
  }
  return session;
}

function readDiscover(method: XmlElement): Command {
  const restrictions = new Map<string, string[]>();
  for (const restriction of optional(optional(method, 'Restrictions'), 'RestrictionList')?.children ?? []) {
    const name = restriction.name.toUpperCase();
    const values = restrictions.get(name) ?? [];
    for (const { text } of restriction.children.length > 0 ? restriction.children : [restriction]) values.push(text);
    restrictions.set(name, values);
  }
  return { kind: 'discover', rowset: required(method, 'RequestType').text.trim(), restrictions };
}

function readExecute(method: XmlElement): Command {
  const [command, ...others] = required(method, 'Command').children;
  if (command === undefined || others.length > 0) throw invalid('Its Command must hold one element.');
  if (command.name === 'Cancel') return { kind: 'cancel', sessionId: optional(command, 'SessionID')?.text.trim() };
  if (command.name !== 'Statement') {
    throw new XmlaError('XMLA_UNKNOWN_COMMAND', `A command is a Statement or Cancel, not ${quote(command.name)}.`);
  }
  const parameters = (optional(method, 'Parameters')?.children ?? []).map((parameter) => [
    required(parameter, 'Name').text.trim().replace(/^@/, ''),
    typedValue(required(parameter, 'Value')),
  ]);
  return { kind: 'statement', text: command.text, parameters: Object.fromEntries(parameters) };
}

function typedValue({ attributes, text }: XmlElement): Parameters[string] {
  const type = attributes.type ?? '';
  if (isTrue(attributes.nil)) return null;
  if (type.endsWith('boolean')) return isTrue(text);
  if (!NUMERIC_TYPE.test(type)) return text;
  if (text.trim() === '' || Number.isNaN(Number(text))) throw invalid(`The value ${quote(text)} is not a number.`);
  return Number(text);
}

export function isTrue(text: string | undefined): boolean {
  return /^(true|1)$/i.test(text?.trim() ?? '');
}

function optional(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  const found = parent?.children.filter((child) => child.name === name) ?? [];
  if (found.length > 1) throw invalid(`It has more than one ${name}.`);
  return found[0];
}

function required(parent: XmlElement, name: string): XmlElement {
  const found = optional(parent, name);
  if (found === undefined) throw invalid(`Its ${quote(parent.name)} has no ${name}.`);
  return found;
}

function invalid(problem: string): XmlaError {
  return new XmlaError('XMLA_INVALID_REQUEST', `The request is not valid XML for Analysis. ${problem}`);
}
