import { type ReactNode, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import type { MenuGroups, MenuItem } from '../controls/menu.tsx';
import { captionOf } from '../view/captions.ts';
import { changeField, type Item, opposite, type Placement, remove, type Shelf as ShelfName } from '../view/place.ts';
import type { EdgeName, Field, Filter, Sort, View } from '../view/view.ts';
import { Chip } from './chip.tsx';
import type { Drag } from './drag.ts';
import { Shelf } from './shelf.tsx';
import { TopForm } from './top-form.tsx';

interface ShelvesProps {
  readonly view: View;
  readonly cube: CubeResponse;
  readonly drag: Drag;
  readonly onChange: (view: View) => void;
  readonly onPlace: (placement: Placement) => void;
}

export function Shelves({ view, cube, drag, onChange, onPlace }: ShelvesProps): ReactNode {
  const [ranking, setRanking] = useState<{ field: Field; anchor: Element }>();

  /** All that dragging does, for the keyboard. */
  function moves(item: Item, shelf: ShelfName, index: number): (MenuItem | false)[] {
    return [
      index > 0 && { text: 'Move earlier', run: () => onPlace({ item, shelf, index: index - 1 }) },
      index < view[shelf].length - 1 && { text: 'Move later', run: () => onPlace({ item, shelf, index: index + 2 }) },
    ];
  }

  function measureChip(measure: string, index: number): ReactNode {
    const item = { measure };
    const other = opposite(view.measuresOn);
    const menu: MenuGroups = [
      [{ text: `Show measures on ${other}`, icon: other, run: () => onPlace({ item, shelf: other }) }],
      moves(item, 'measures', index),
    ];
    const onRemove = (): void => onChange(remove(view, 'measures', measure));
    return (
      <Chip key={measure} item={item} drag={drag} text={captionOf(cube, measure)} opens={menu} onRemove={onRemove} />
    );
  }

  function fieldChip(edge: EdgeName, field: Field, index: number): ReactNode {
    const { hierarchy, sort } = field;
    const item = { hierarchy };
    const other = opposite(edge);
    const menu: MenuGroups = [
      sortsFor(view, field).map(([text, by]) => ({
        text,
        isChecked: by?.measure === sort?.measure && by?.descending === sort?.descending,
        run: () => onChange(changeField(view, hierarchy, { sort: by })),
      })),
      [
        { text: 'Top or bottom…', icon: 'bar', run: (anchor) => setRanking({ field, anchor }) },
        { text: 'Filter…', icon: 'filters', run: () => onPlace({ item, shelf: 'filters' }) },
      ],
      [
        { text: `Move to ${other}`, icon: other, run: () => onPlace({ item, shelf: other }) },
        ...moves(item, edge, index),
      ],
    ];
    return (
      <Chip
        key={hierarchy}
        item={item}
        drag={drag}
        text={captionOf(cube, hierarchy)}
        detail={describeField(field, cube)}
        badge={sort && (sort.descending ? 'descending' : 'ascending')}
        opens={menu}
        onRemove={() => onChange(remove(view, edge, hierarchy))}
      />
    );
  }

  function filterChip(filter: Filter): ReactNode {
    const item = { hierarchy: filter.hierarchy };
    return (
      <Chip
        key={filter.hierarchy}
        item={item}
        drag={drag}
        text={captionOf(cube, filter.hierarchy)}
        detail={describeFilter(filter)}
        opens={() => onPlace({ item, shelf: 'filters' })}
        onRemove={() => onChange(remove(view, 'filters', filter.hierarchy))}
      />
    );
  }

  const chips: Readonly<Record<ShelfName, ReactNode[]>> = {
    rows: view.rows.map((field, index) => fieldChip('rows', field, index)),
    measures: view.measures.map(measureChip),
    columns: view.columns.map((field, index) => fieldChip('columns', field, index)),
    filters: view.filters.map(filterChip),
  };
  return (
    <div className="shelves">
      {(Object.keys(chips) as ShelfName[]).map((name) => (
        <Shelf key={name} name={name} drag={drag} onDrop={onPlace}>
          {chips[name]}
        </Shelf>
      ))}
      {ranking && (
        <TopForm
          {...ranking}
          cube={cube}
          measure={view.measures[0]}
          onApply={(top) => onChange(changeField(view, ranking.field.hierarchy, { top }))}
          onClose={() => setRanking(undefined)}
        />
      )}
    </div>
  );
}

function sortsFor(view: View, { sort }: Field): [string, Sort | undefined][] {
  const measure = sort?.measure ?? view.measures[0];
  const byName: [string, Sort | undefined][] = [
    ['Natural order', undefined],
    ['A to Z', { at: [], descending: false }],
    ['Z to A', { at: [], descending: true }],
  ];
  if (measure === undefined) return byName;
  const at = sort?.at ?? [];
  return [
    ...byName,
    ['Largest first', { measure, at, descending: true }],
    ['Smallest first', { measure, at, descending: false }],
  ];
}

function describeField({ hierarchy, levels, namedSet, top }: Field, cube: CubeResponse): string {
  const ends = namedSet === undefined ? [...new Set([levels[0]!, levels.at(-1)!])] : [namedSet];
  const range = ends.map((name) => captionOf(cube, name)).join(' – ');
  const ranking = top && `${top.bottom ? 'bottom' : 'top'} ${top.count}`;
  return [range !== captionOf(cube, hierarchy) && range, ranking].filter(Boolean).join(', ');
}

function describeFilter({ choices, exclude }: Filter): string {
  if (choices.length === 0) return 'All';
  const named = choices.slice(0, 2).map(({ caption }) => caption);
  return `${exclude ? 'not ' : ''}${named.join(', ')}${choices.length > 2 ? ` +${choices.length - 2}` : ''}`;
}
