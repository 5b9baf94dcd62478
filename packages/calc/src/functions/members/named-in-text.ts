import { MdxError, parseIdentifier, quoteString, type Segment } from '@cubewright/mdx-parser';
import type { Calc } from '../../compile/calc.ts';
import type { CallSite } from '../../compile/call-site.ts';
import { describeKind } from '../../compile/type.ts';
import type { Member } from '../../model/member.ts';

export type TextCall = CallSite<{ readonly text: Calc }>;

/** Does some work on the name in a string. Its errors point at the argument, since the string is in no statement. */
export function withName<T>(text: string | null, call: TextCall, work: (segments: readonly Segment[]) => T): T {
  if (text === null) throw call.error('MDX_ARGUMENT_VALUE', 'Expected a name, but the text is empty.', call.nodes.text);
  try {
    return work(parseIdentifier(text).segments);
  } catch (error) {
    if (!(error instanceof MdxError)) throw error;
    const { code, suggestions } = error;
    throw new MdxError({
      code,
      message: `In ${quoteString(text)}: ${error.message}`,
      span: call.nodes.text.span,
      suggestions,
    });
  }
}

/** Finds members by the names in strings, each name once. */
export function memberFinder(call: TextCall): (text: string | null) => Member {
  const { statement } = call;
  const known = new Map<string | null, Member>();

  return (text) => {
    const remembered = known.get(text);
    if (remembered !== undefined) return remembered;

    const before = statement.unknowns.count;
    const found = withName(text, call, (segments) => statement.names.resolve(segments));
    if (found.kind !== 'member') {
      const kind = describeKind(found.kind);
      throw call.error('MDX_ARGUMENT_VALUE', `${quoteString(text ?? '')} is ${kind}, not a member.`, call.nodes.text);
    }
    if (statement.unknowns.count === before) known.set(text, found);
    return found;
  };
}
