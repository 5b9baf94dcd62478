import { EditorView } from '@codemirror/view';

/** The page's style sheet does not reach into the editor's shadow root, though its variables do. */
export const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55', scrollbarWidth: 'thin' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text) !important' },
  '.cm-gutters.cm-gutters-before': {
    minWidth: '32px',
    justifyContent: 'end',
    border: 'none',
    background: 'none',
    color: 'var(--faint)',
  },
  '.cm-tooltip': {
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { padding: '4px', maxHeight: '14em', fontFamily: 'var(--mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { display: 'flex', padding: '3px 8px', borderRadius: '4px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700' },
  '.cm-completionDetail': { marginLeft: 'auto', paddingLeft: '16px', fontStyle: 'normal', color: 'var(--muted)' },
  '.cm-tooltip.cm-completionInfo': { padding: '8px 10px', maxWidth: '340px', whiteSpace: 'pre-wrap' },
  // With no room beside the list, it would cover it.
  '.cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow': { visibility: 'hidden' },
  '@media (max-width: 600px)': { '.cm-tooltip.cm-completionInfo': { display: 'none' } },
  '.cm-diagnostic': { maxWidth: '480px', padding: '6px 10px' },
  '.cm-diagnostic.cm-diagnostic-error': { border: 'none' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--red)',
    textUnderlineOffset: '3px',
  },
  '.cm-panels': { background: 'var(--panel)', color: 'var(--text)' },
  '.mdx-keyword': { color: 'var(--purple)', fontWeight: '600' },
  '.mdx-function': { color: 'var(--blue)' },
  '.mdx-name, .mdx-key': { color: 'var(--teal)' },
  '.mdx-string, .mdx-number, .mdx-parameter': { color: 'var(--yellow)' },
  '.mdx-comment': { color: 'var(--muted)', fontStyle: 'italic' },
});
