import { MdxError, parseIdentifier, quoteString, type Segment } from '@cubewright/mdx-parser';
import type { CallSite } from '../../compile/call-site.ts';
import { isCellError } from '../../errors.ts';
import type { Calc } from '../../evaluation/calc.ts';
import type { Member } from '../../model/member.ts';
import { describeKind } from '../../typing/type.ts';

export type TextCall = CallSite<{ readonly text: Calc }>;

/** Uses a string that holds MDX. A mistake in it is shown at the argument, as the string has no place in a statement. */
export function withText<T>(text: string | null, call: TextCall, use: (text: string) => T): T {
  if (text === null) throw call.error('MDX_ARGUMENT_VALUE', 'Expected a text, not NULL.', call.nodes.text);
  try {
    return use(text);
  } catch (error) {
    if (!isCellError(error)) throw error;
    const { code, message, suggestions } = error;
    throw new MdxError({ code, message: `In the text: ${message}`, span: call.nodes.text.span, suggestions });
  }
}

export function withName<T>(text: string | null, call: TextCall, use: (segments: readonly Segment[]) => T): T {
  return withText(text, call, (name) => use(parseIdentifier(name, call.execution.settings).segments));
}

/** Finds members by the names in strings, each name once. */
export function memberFinder(call: TextCall): (text: string | null) => Member {
  const { execution } = call;
  const known = execution.perRun(() => new Map<string | null, Member>());

  return (text) => {
    const remembered = known.value.get(text);
    if (remembered !== undefined) return remembered;

    const before = execution.unknowns.checkpoint();
    const found = withName(text, call, (segments) => call.compilation.names.resolve(segments));
    if (found.kind !== 'member') {
      const kind = describeKind(found.kind);
      throw call.error('MDX_ARGUMENT_VALUE', `${quoteString(text ?? '')} is ${kind}, not a member.`, call.nodes.text);
    }
    if (!execution.unknowns.metSince(before)) known.value.set(text, found);
    return found;
  };
}
