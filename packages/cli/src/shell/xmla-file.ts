import { readXmlTree, type XmlElement } from '@cubewright/rolap/internal';
import { createXmlaHandler } from '@cubewright/xmla';
import { configError } from '../config/config-error.ts';
import { readText } from '../config/read-file.ts';
import type { Session } from './session.ts';

const SOAP_NAMESPACE = 'http://schemas.xmlsoap.org/soap/envelope/';

/** Answers the XMLA request in a file, in this process, and prints the response. */
export async function runXmlaFile(path: string, hasEnvelope: boolean, session: Session): Promise<void> {
  const { name, engine, catalog } = await session.connection.open();
  const { role, attributes } = session.askerFor(catalog);
  let errorCode: string | undefined;
  const handler = createXmlaHandler({
    catalogs: { [name]: engine },
    identify: () => ({ role, attributes }),
    onAnswer: (answer) => {
      errorCode = answer.errorCode;
    },
  });

  // The text is already decoded, so its declaration of an encoding no longer holds.
  const request = (await readText(path, 'The XMLA request')).replace(/^\s*<\?xml[^>]*\?>/, '');
  const body = hasEnvelope
    ? request
    : `<s:Envelope xmlns:s="${SOAP_NAMESPACE}"><s:Body>${request}</s:Body></s:Envelope>`;
  const headers = { 'Content-Type': 'text/xml' };
  const response = await (
    await handler(new Request('http://localhost/xmla', { method: 'POST', headers, body }))
  ).text();
  await session.say([response]);

  if (errorCode !== undefined) throw configError('CONFIG_XMLA_REQUEST', `${path} got a fault: ${errorCode}.`);
  if (session.options.validate) validate(response, path);
}

function validate(response: string, path: string): void {
  const envelope = readXmlTree(response, {
    namespaces: true,
    refuse: ({ line, column, message }) => {
      throw configError('CONFIG_XMLA_RESPONSE', `The response to ${path} is malformed: ${line}:${column}: ${message}`);
    },
  });
  if (!holdsResult(envelope)) throw configError('CONFIG_XMLA_RESPONSE', `The response to ${path} holds no result.`);
}

function holdsResult({ name, namespace, children }: XmlElement): boolean {
  const isResult = name === 'root' && namespace.startsWith('urn:schemas-microsoft-com:xml-analysis:');
  return isResult || children.some(holdsResult);
}
