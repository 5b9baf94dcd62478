import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { JsonHierarchy } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Icon } from '../controls/icon.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { Segments } from '../controls/segments.tsx';
import { Tree, type TreeRow, toggled } from '../controls/tree.tsx';
import type { Choice, View } from '../view/view.ts';
import { stateOf, toggleChoice } from './choices.ts';
import { type Candidate, type ListName, type MemberList, useMembers } from './use-members.ts';

const TYPING_PAUSE = 200;

const MODES = [
  { value: false, text: 'Keep only' },
  { value: true, text: 'Leave out' },
];

interface FilterPickerProps {
  readonly view: View;
  readonly hierarchy: JsonHierarchy;
  readonly onChange: (view: View) => void;
  readonly onClose: () => void;
}

export function FilterPicker({ view, hierarchy, onChange, onClose }: FilterPickerProps): ReactNode {
  const filter = view.filters.find((each) => each.hierarchy === hierarchy.uniqueName);
  const [choices, setChoices] = useState(filter?.choices ?? []);
  const [exclude, setExclude] = useState(filter?.exclude ?? false);
  const [search, setSearch] = useState('');
  const [expanded, setExpanded] = useState<ReadonlySet<string>>(new Set());
  const members = useMembers(view, hierarchy.uniqueName);
  const text = search.trim();
  const top: ListName = text === '' ? { parent: hierarchy.allMember } : { search: text };
  // There a parent has facts of its own, so it is more than its children.
  const isParentChild = hierarchy.levels.some((level) => level.isParentChild);

  const loadTop = useEffectEvent(() => members.list(top) ?? members.load(top));
  useEffect(() => {
    const timer = setTimeout(loadTop, text === '' ? 0 : TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);

  function childrenOf(parent: string): Choice[] | undefined {
    const list = members.list({ parent });
    return list?.hasMore === false && !isParentChild ? list.candidates.map(({ choice }) => choice) : undefined;
  }

  function memberRows({ choice, isLeaf, path }: Candidate, depth: number): TreeRow[] {
    const children = { parent: choice.member };
    const isChecked = stateOf(choices, choice);
    const row: TreeRow = {
      id: choice.member,
      depth,
      label: choice.caption,
      isChecked,
      isExpanded: isLeaf || text !== '' ? undefined : expanded.has(choice.member),
      onActivate: () => setChoices(toggleChoice(choices, choice, childrenOf)),
      onToggle: () => {
        setExpanded(toggled(expanded, choice.member));
        if (members.list(children) === undefined) members.load(children);
      },
      content: (
        <>
          <span className="checkbox">{isChecked && <Icon name={isChecked === 'mixed' ? 'minus' : 'check'} />}</span>
          <span className="text">{choice.caption}</span>
          {text !== '' && <span className="note">{path}</span>}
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

  function apply(): void {
    const next = { hierarchy: hierarchy.uniqueName, choices, exclude };
    const filters = filter ? view.filters.map((each) => (each === filter ? next : each)) : [...view.filters, next];
    onChange({ ...view, filters });
    onClose();
  }

  return (
    <Dialog
      label={`Filter ${hierarchy.caption}`}
      className="picker"
      anchor={document.getElementById('shelf-filters')}
      onClose={onClose}
    >
      <SearchBox label={`Search ${hierarchy.caption}`} value={search} onChange={setSearch} />
      <Tree label="Members" rows={listRows(top, 0)} />
      <div className="line">
        {!isParentChild && <Segments label="Kind of filter" segments={MODES} value={exclude} onChange={setExclude} />}
        <span className="spacer" />
        <span className="hint">{choices.length === 0 ? 'None chosen: keeps all' : `${choices.length} chosen`}</span>
      </div>
      <footer>
        <Button disabled={choices.length === 0} onClick={() => setChoices([])}>
          Clear
        </Button>
        <span className="spacer" />
        <Button onClick={onClose}>Cancel</Button>
        <Button look="primary" onClick={apply}>
          Apply
        </Button>
      </footer>
    </Dialog>
  );
}

/** What stands after a list's members, if anything. */
function endOf(list: MemberList | undefined): string | undefined {
  if (list === undefined || list.isLoading) return 'Loading…';
  if (list.error) return `${list.error.message} Click to try again.`;
  if (list.hasMore) return 'Show more…';
  return list.candidates.length === 0 ? 'No members' : undefined;
}
