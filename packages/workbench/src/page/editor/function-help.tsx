import type { EditorState } from '@codemirror/state';
import type { ReactNode } from 'react';
import type { FunctionsResponse } from '../../api/types.ts';
import { tokens } from './highlight.ts';

type Functions = FunctionsResponse['functions'];

/** The functions named by the word at the cursor, or else by the nearest call around it. */
export function functionsAt(state: EditorState, functions: Functions): Functions {
  const { head } = state.selection.main;
  const before = state.field(tokens).filter(({ start, kind }) => start < head || (start === head && kind === 'word'));
  const namedAt = (at: number): Functions => {
    const isAfterDot = before[at - 1]?.text === '.';
    const word = before[at]?.text.toLowerCase();
    const syntaxes = isAfterDot ? ['property', 'method'] : ['function'];
    return functions.filter(({ name, syntax }) => name.toLowerCase() === word && syntaxes.includes(syntax));
  };

  let found = (before.at(-1)?.end ?? -1) >= head ? namedAt(before.length - 1) : [];
  for (let at = before.length - 1, closed = 0; at > 0 && found.length === 0; at--) {
    if (before[at]!.text === ')') closed++;
    else if (before[at]!.text === '(' && closed > 0) closed--;
    else if (before[at]!.text === '(') found = namedAt(at - 1);
  }
  return found;
}

export function FunctionHelp({ functions: [first] }: { readonly functions: Functions }): ReactNode {
  const signatures = first?.signatures.map(({ text }) => text) ?? [];
  return (
    <div
      className="function-help"
      role="note"
      aria-label="Function help"
      title={first && [...signatures, '', first.summary].join('\n')}
    >
      {first === undefined ? (
        'Ctrl+Space completes, Ctrl+Enter runs. Put the cursor in a function for its help.'
      ) : (
        <>
          <code>{signatures.join('  ·  ')}</code> {first.summary}
        </>
      )}
    </div>
  );
}
