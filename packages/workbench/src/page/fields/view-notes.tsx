import type { ReactNode } from 'react';

/** What was left out of a view, and where its cells may surprise. */
export function ViewNotes({ notes }: { readonly notes: readonly string[] }): ReactNode {
  if (notes.length === 0) return undefined;
  return (
    <div className="banner warning view-notes" role="status" aria-label="Notes">
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}
