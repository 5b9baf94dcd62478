import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { JsonHierarchy } from '../../api/types.ts';
import type { CubeName } from '../api/client.ts';
import { Icon } from '../controls/icon.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { Segments } from '../controls/segments.tsx';
import { Tree, type TreeRow, toggled } from '../controls/tree.tsx';
import { stateOf, toggleChoice } from '../view/choices.ts';
import type { Filter } from '../view/view.ts';
import { type Candidate, type ListName, type MemberList, useMembers } from './use-members.ts';

const TYPING_PAUSE = 200;

const MODES = [
  { value: false, text: 'Keep only' },
  { value: true, text: 'Leave out' },
];

interface MemberTicksProps {
  readonly cube: CubeName;
  readonly hierarchy: JsonHierarchy;
  readonly filter: Filter;
  readonly onChange: (change: Partial<Filter>) => void;
}

export function MemberTicks({ cube, hierarchy, filter, onChange }: MemberTicksProps): ReactNode {
  const [search, setSearch] = useState('');
  const [expanded, setExpanded] = useState<ReadonlySet<string>>(new Set());
  const members = useMembers(cube, hierarchy.uniqueName);
  const text = search.trim();
  const top: ListName = text === '' ? { parent: hierarchy.allMember } : { search: text };

  const loadTop = useEffectEvent(() => members.list(top) ?? members.load(top));
  useEffect(() => {
    const timer = setTimeout(loadTop, text === '' ? 0 : TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);

  function memberRows({ choice, name, isLeaf, path }: Candidate, depth: number): TreeRow[] {
    const children = { parent: choice.member };
    const isChecked = stateOf(filter, choice);
    const label = text === '' ? name : choice.caption;
    const row: TreeRow = {
      id: choice.member,
      depth,
      label: text === '' ? label : `${label} ${path}`.trim(),
      isChecked,
      isExpanded: isLeaf || text !== '' ? undefined : expanded.has(choice.member),
      onActivate: () => onChange(toggleChoice(filter, choice)),
      onToggle: () => {
        setExpanded(toggled(expanded, choice.member));
        if (members.list(children) === undefined) members.load(children);
      },
      content: (
        <>
          <span className="checkbox">{isChecked && <Icon name={isChecked === 'mixed' ? 'minus' : 'check'} />}</span>
          <span className="text">{label}</span>
          {text !== '' && <span className="note"> {path}</span>}
        </>
      ),
    };
    return [row, ...(row.isExpanded ? listRows(children, depth + 1) : [])];
  }

  function listRows(name: ListName, depth: number): TreeRow[] {
    const list = members.list(name);
    const rows = list?.candidates.flatMap((candidate) => memberRows(candidate, depth)) ?? [];
    const label = endOf(list);
    if (label === undefined) return rows;
    const onActivate = list?.hasMore ? () => members.load(name) : undefined;
    return [
      ...rows,
      { id: JSON.stringify(name), depth, label, content: <span className="hint">{label}</span>, onActivate },
    ];
  }

  return (
    <>
      <SearchBox label={`Search ${hierarchy.caption}`} value={search} onChange={setSearch} />
      <Tree label="Members" rows={listRows(top, 0)} />
      <div className="line">
        <Segments
          label="Kind of filter"
          segments={MODES}
          value={filter.exclude}
          onChange={(exclude) => onChange({ exclude })}
        />
      </div>
    </>
  );
}

/** What stands after a list's members, if anything. */
function endOf(list: MemberList | undefined): string | undefined {
  if (list === undefined || list.isLoading) return 'Loading…';
  if (list.error) return `${list.error.message} Click to try again.`;
  if (list.hasMore) return 'Show more…';
  return list.candidates.length === 0 ? 'No members' : undefined;
}
