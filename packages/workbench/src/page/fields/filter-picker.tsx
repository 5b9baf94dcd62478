import { type ReactNode, useRef, useState } from 'react';
import type { CubeResponse, JsonHierarchy } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Segments } from '../controls/segments.tsx';
import { fieldFor, filterFor, withFilter } from '../view/place.ts';
import { isFiltering } from '../view/to-mdx.ts';
import type { Filter, View } from '../view/view.ts';
import { describeFilter } from '../view/words.ts';
import { TextRows, ValueRows } from './condition-rows.tsx';
import { DateRows } from './date-rows.tsx';
import { Problem } from './form.tsx';
import { MemberTicks } from './member-ticks.tsx';
import { measureOptions, optionsOf } from './options.ts';

const TABS = { choices: 'Members', dates: 'Dates', text: 'Text', value: 'Value' } as const;
type Tab = keyof typeof TABS;

interface FilterPickerProps {
  readonly view: View;
  readonly cube: CubeResponse;
  readonly hierarchy: JsonHierarchy;
  readonly onChange: (view: View) => void;
  readonly onClose: () => void;
}

/** Each tab is one part of the hierarchy's filter. The line below them says what they keep together. */
export function FilterPicker({ view, cube, hierarchy, onChange, onClose }: FilterPickerProps): ReactNode {
  const [filter, setFilter] = useState(() => filterFor(view, hierarchy.uniqueName));
  const tabs = tabsOf(hierarchy);
  const [tab, setTab] = useState(tabs.find((each) => has(filter, each)) ?? 'choices');
  const [clearings, setClearings] = useState(0);
  const form = useRef<HTMLFormElement>(null);
  const problem = problemOf(filter);
  const change = (part: Partial<Filter>): void => setFilter({ ...filter, ...part });

  function apply(): void {
    if (problem !== undefined || form.current?.reportValidity() === false) return;
    onChange(withFilter(view, filter));
    onClose();
  }

  function clear(): void {
    setFilter(filterFor({ ...view, filters: [] }, filter.hierarchy));
    setClearings(clearings + 1);
  }

  function rows(): ReactNode {
    if (tab === 'dates') return <DateRows dates={filter.dates} onChange={(dates) => change({ dates })} />;
    const given = tab === 'text' ? filter.text : filter.value;
    const shown = given?.level ?? fieldFor(view, hierarchy.uniqueName)?.levels.at(-1);
    const levels = optionsOf(hierarchy.levels, shown);
    const level = shown ?? levels.at(-1)![0];
    if (tab === 'text') {
      const first = filter.text ?? { level, test: 'contains', text: '' };
      return <TextRows levels={levels} first={first} onChange={(text) => change({ text })} />;
    }
    const chosen = filter.value?.measure ?? view.measures[0]?.measure;
    const measures = measureOptions(view, cube, chosen);
    const first = filter.value ?? { level, measure: chosen ?? measures[0]?.[0] ?? '', test: 'gt', bound: NaN };
    return <ValueRows levels={levels} measures={measures} first={first} onChange={(value) => change({ value })} />;
  }

  return (
    <Dialog
      label={`Filter ${hierarchy.caption}`}
      className="picker"
      anchor={document.getElementById('shelf-filters')}
      onClose={onClose}
    >
      <div className="picker-tabs">
        <Segments
          label="Filter by"
          segments={tabs.map((value) => ({ value, text: TABS[value], icon: has(filter, value) ? 'check' : undefined }))}
          value={tab}
          onChange={setTab}
        />
      </div>
      {tab === 'choices' ? (
        <MemberTicks cube={view} hierarchy={hierarchy} filter={filter} onChange={change} />
      ) : (
        <form
          key={`${tab} ${clearings}`}
          ref={form}
          className="form-rows"
          onSubmit={(event) => {
            event.preventDefault();
            apply();
          }}
        >
          {rows()}
          <button type="submit" hidden />
        </form>
      )}
      <div className="picker-summary">
        <Problem text={problem} />
        {problem === undefined && (
          <p className="hint" role="status">
            Keeps: {describeFilter(filter, view, cube, 3)}
          </p>
        )}
      </div>
      <footer>
        <Button disabled={!isFiltering(filter)} onClick={clear}>
          Clear
        </Button>
        <span className="spacer" />
        <Button onClick={onClose}>Cancel</Button>
        <Button look="primary" disabled={problem !== undefined} onClick={apply}>
          Apply
        </Button>
      </footer>
    </Dialog>
  );
}

function tabsOf({ isTime, levels }: JsonHierarchy): Tab[] {
  const hasLevels = levels.some(({ visible }) => visible);
  const isOffered: Record<Tab, boolean> = {
    choices: true,
    dates: isTime && levels.some(({ periodType }) => periodType === 'days' || periodType === 'months'),
    text: hasLevels,
    // A manager's value includes her staff's, so keeping her would keep them all.
    value: hasLevels && !levels.some(({ isParentChild }) => isParentChild),
  };
  return (Object.keys(TABS) as Tab[]).filter((tab) => isOffered[tab]);
}

function has(filter: Filter, tab: Tab): boolean {
  return tab === 'choices' ? filter.choices.length > 0 : filter[tab] !== undefined;
}

function problemOf({ dates, value }: Filter): string | undefined {
  if (dates?.from && dates.to && dates.from > dates.to) return 'The range ends before it begins.';
  if (value?.test !== 'between') return undefined;
  if (value.upper === undefined) return 'Give the upper value too.';
  return value.upper < value.bound ? 'The upper value is below the lower.' : undefined;
}
