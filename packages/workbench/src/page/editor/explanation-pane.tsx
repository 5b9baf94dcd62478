import { type ReactNode, useState } from 'react';
import type { QueryResponse } from '../../api/types.ts';
import { count, duration } from '../controls/count.ts';
import { Segments } from '../controls/segments.tsx';

type Explanation = NonNullable<QueryResponse['explanation']>;
type PlanNode = Explanation['parts'][number]['tree'];

const TABS = [
  { text: 'SQL', value: Statements },
  { text: 'Plan', value: Plan },
  { text: 'Timings', value: Timings },
];
const MOST_PARAMETERS = 20;

export function ExplanationPane({ explanation }: { readonly explanation: Explanation | undefined }): ReactNode {
  const [Tab, setTab] = useState(() => Statements);
  return (
    <section className="pane" aria-label="How it was answered">
      <header>
        <Segments label="Detail" segments={TABS} value={Tab} onChange={(tab) => setTab(() => tab)} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section className="explanation" aria-label="Explanation" tabIndex={0}>
        {explanation ? <Tab {...explanation} /> : <p className="hint">This is shown once a query is answered.</p>}
      </section>
    </section>
  );
}

function Statements({ statements }: Explanation): ReactNode {
  if (statements.length === 0) return <p className="hint">No SQL was needed: all of it was in memory.</p>;
  return [...statements.entries()].map(([order, { purpose, rowCount, milliseconds, sql, parameters, error }]) => (
    <article key={order}>
      <h3>
        {purpose} <span className="note">{error ?? `${count(rowCount, 'row')} · ${duration(milliseconds)}`}</span>
      </h3>
      <pre>{inClauses(sql)}</pre>
      {parameters.length > 0 && (
        <p className="hint">
          with {parameters.slice(0, MOST_PARAMETERS).join(', ')}
          {parameters.length > MOST_PARAMETERS && ` and ${parameters.length - MOST_PARAMETERS} more`}
        </p>
      )}
    </article>
  ));
}

/** Starts a line at each clause, outside quotes. */
function inClauses(sql: string): string {
  return sql.replace(
    /("[^"]*"|'[^']*'|`[^`]*`)| (?=(?:from|(?:left|inner|cross) join|where|group by|having|order by|limit) )/g,
    (_, quoted?: string) => quoted ?? '\n',
  );
}

function Plan({ parts }: Explanation): ReactNode {
  return parts.map(({ kind, name, tree }) => (
    <article key={kind + name}>
      <h3>{name}</h3>
      <PlanNodes nodes={[tree]} />
    </article>
  ));
}

function PlanNodes({ nodes }: { readonly nodes: readonly PlanNode[] }): ReactNode {
  return (
    <ul className="plan">
      {[...nodes.entries()].map(([order, node]) => (
        <li key={order}>
          <code>{node.name}</code> <span className="note">{notesOn(node)}</span>
          {node.children.length > 0 && <PlanNodes nodes={node.children} />}
        </li>
      ))}
    </ul>
  );
}

function notesOn({ type, calls = 0, memoHits, sparse }: PlanNode): string {
  const notes = [
    type,
    calls > 1 && count(calls, 'call'),
    memoHits && `${memoHits} from memory`,
    sparse && `visited ${count(sparse.visited, 'tuple')} with facts`,
  ];
  return notes.filter(Boolean).join(' · ');
}

function Timings({ milliseconds, passes, cache }: Explanation): ReactNode {
  const steps = passes.flatMap(({ evaluationMilliseconds, loadMilliseconds }, index) => [
    { name: `Pass ${index + 1}: evaluating`, time: evaluationMilliseconds },
    ...(index < passes.length - 1 ? [{ name: `Pass ${index + 1}: loading`, time: loadMilliseconds }] : []),
  ]);
  return (
    <>
      <table className="timings">
        <tbody>
          {[{ name: 'In all', time: milliseconds }, ...steps].map(({ name, time }) => (
            <tr key={name}>
              <th>{name}</th>
              <td>{duration(time)}</td>
              <td>
                <span style={{ width: `${(100 * time) / milliseconds}%` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        Segments: {cache.hits} from the cache, {cache.rolledUp} rolled up, {cache.shared} shared, {cache.loaded} loaded.
      </p>
    </>
  );
}
