import type { ResultWarning } from '@cubewright/rolap';
import { escapeText } from '../xml/escape.ts';
import { XMLA } from '../xml/namespaces.ts';

/** The protocol asks for a number. The code that tells warnings apart opens the description. */
const WARNING_NUMBER = 1;

/** The last element of a `root` that has warnings. An `Exception` before it would make clients drop the answer. */
export function writeMessages(warnings: readonly ResultWarning[]): string {
  if (warnings.length === 0) return '';
  const descriptions = new Set(warnings.map(({ code, message }) => escapeText(`${code}: ${message}`)));
  const elements = Array.from(
    descriptions,
    (text) => `<Warning WarningCode="${WARNING_NUMBER}" Description="${text}" Source="Cubewright" HelpFile=""/>`,
  );
  return `<Messages xmlns="${XMLA}:exception">${elements.join('')}</Messages>`;
}
