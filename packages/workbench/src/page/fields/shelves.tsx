import { hasStoredMembers } from '@cubewright/query/pivot/internal';
import { type ReactNode, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import type { MenuGroups, MenuItem } from '../controls/menu.tsx';
import type { Pivot } from '../table/pivot.ts';
import { captionOf, formulaNameOf, hierarchyOf, measureCaptionOf, measureNameOf } from '../view/captions.ts';
import { type Item, opposite, type Placement, remove, type Shelf as ShelfName } from '../view/place.ts';
import type { EdgeName, Field, Filter, Formula, Measure, View } from '../view/view.ts';
import { describeField, describeFilter, describeUnfiltered, slicingDefaults } from '../view/words.ts';
import { Chip } from './chip.tsx';
import type { Drag } from './drag.ts';
import { FormulaForm } from './formula-form.tsx';
import { colourItems, sortItems } from './menus.ts';
import { Shelf } from './shelf.tsx';
import { ShowForm } from './show-form.tsx';
import { TopForm } from './top-form.tsx';
import { useChipFocus } from './use-chip-focus.ts';

/** How many members a filter's chip names. */
const MOST_NAMED = 2;

interface ShelvesProps {
  readonly view: View;
  readonly cube: CubeResponse;
  /** The latest answer, which tells how far each field is open. */
  readonly pivot: Pivot | undefined;
  readonly drag: Drag;
  readonly onChange: (view: View) => void;
  readonly onPlace: (placement: Placement) => void;
}

/** A form, and the chip that it is about. */
type OpenForm = { readonly anchor: Element; readonly shelf: ShelfName; readonly index: number } & (
  | { readonly kind: 'top'; readonly field: Field }
  | { readonly kind: 'show'; readonly measure: Measure }
  | { readonly kind: 'formula'; readonly formula?: Formula | undefined }
);

export function Shelves({ view, cube, pivot, drag, onChange, onPlace }: ShelvesProps): ReactNode {
  const [form, setForm] = useState<OpenForm>();
  const focus = useChipFocus();

  function removing(shelf: ShelfName, name: string, index: number): () => void {
    return () => {
      onChange(remove(view, shelf, name));
      focus(shelf, index);
    };
  }

  /** `before` is the place among the shelf's chips as they are, and `index` as they will be. */
  function moving(item: Item, shelf: ShelfName, index: number, before = index): () => void {
    return () => {
      onPlace({ item, shelf, index: before });
      focus(shelf, index);
    };
  }

  /** All that dragging does, for the keyboard and for touch. */
  function moves(item: Item, shelf: ShelfName, index: number): (MenuItem | false)[] {
    return [
      index > 0 && { text: 'Move earlier', run: moving(item, shelf, index - 1) },
      index < view[shelf].length - 1 && { text: 'Move later', run: moving(item, shelf, index + 1, index + 2) },
    ];
  }

  function measureChip(measure: Measure, index: number): ReactNode {
    const name = measureNameOf(measure);
    const other = opposite(view.measuresOn);
    const formula = view.formulas.find((each) => formulaNameOf(each) === measure.measure);
    const at = { shelf: 'measures', index } as const;
    const menu: MenuGroups = [
      [
        { text: 'Show as…', icon: 'measures', run: (anchor) => setForm({ kind: 'show', measure, anchor, ...at }) },
        formula !== undefined && {
          text: 'Edit formula…',
          icon: 'calculated',
          run: (anchor) => setForm({ kind: 'formula', formula, anchor, ...at }),
        },
      ],
      colourItems(view, measure, onChange),
      [
        { text: `Show measures on ${other}`, icon: other, run: () => onPlace({ item: measure, shelf: other }) },
        ...moves(measure, 'measures', index),
      ],
    ];
    return (
      <Chip
        key={name}
        item={measure}
        drag={drag}
        text={measureCaptionOf(cube, measure)}
        badge={measure.colours && 'heatmap'}
        opens={menu}
        onRemove={removing('measures', name, index)}
      />
    );
  }

  function fieldChip(edge: EdgeName, field: Field, index: number): ReactNode {
    const { hierarchy, sort } = field;
    const isStored = hasStoredMembers(field);
    const item = isStored ? { hierarchy } : { hierarchy, calculated: field.calculated };
    const other = opposite(edge);
    const menu: MenuGroups = [
      isStored ? sortItems(view, cube, field, onChange) : [],
      [
        isStored && {
          text: 'Top or bottom…',
          icon: 'bar',
          run: (anchor) => setForm({ kind: 'top', field, anchor, shelf: edge, index }),
        },
        isStored && { text: 'Filter…', icon: 'filters', run: () => onPlace({ item, shelf: 'filters' }) },
      ],
      [
        { text: `Move to ${other}`, icon: other, run: moving(item, other, view[other].length) },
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
        onRemove={removing(edge, hierarchy, index)}
      />
    );
  }

  /** A default member that slices the view has a chip too, though there is nothing to remove. */
  function filterChip(hierarchy: string, index: number, filter?: Filter): ReactNode {
    const item = { hierarchy };
    return (
      <Chip
        key={hierarchy}
        item={item}
        drag={drag}
        text={captionOf(cube, hierarchy)}
        detail={filter ? describeFilter(filter, view, cube, MOST_NAMED) : describeUnfiltered(hierarchy, view, cube)}
        opens={() => onPlace({ item, shelf: 'filters' })}
        onRemove={filter && removing('filters', hierarchy, index)}
      />
    );
  }

  function formOf(open: OpenForm): ReactNode {
    const common = {
      view,
      cube,
      anchor: open.anchor,
      onClose: () => setForm(undefined),
      onChange: (next: View): void => {
        onChange(next);
        focus(open.shelf, open.index);
      },
    };
    if (open.kind === 'show') return <ShowForm {...common} measure={open.measure} />;
    if (open.kind === 'formula') return <FormulaForm {...common} formula={open.formula} />;
    const labels = [...(pivot?.rows.positions ?? []), ...(pivot?.columns.positions ?? [])].flat();
    return (
      <TopForm
        {...common}
        field={open.field}
        labels={labels.filter((each) => each.hierarchy === open.field.hierarchy)}
      />
    );
  }

  const defaults = slicingDefaults(view, cube).filter(
    (name) => hierarchyOf(cube, name)!.visible && !view.filters.some(({ hierarchy }) => hierarchy === name),
  );
  const chips: Readonly<Record<ShelfName, ReactNode[]>> = {
    rows: view.rows.map((field, index) => fieldChip('rows', field, index)),
    measures: view.measures.map(measureChip),
    columns: view.columns.map((field, index) => fieldChip('columns', field, index)),
    filters: [
      ...view.filters.map((filter, index) => filterChip(filter.hierarchy, index, filter)),
      ...defaults.map((hierarchy, index) => filterChip(hierarchy, index)),
    ],
  };
  const newMeasure = (
    <Button
      icon="calculated"
      label="New measure from a formula"
      onClick={({ currentTarget: anchor }) => setForm({ kind: 'formula', anchor, shelf: 'measures', index: Infinity })}
    />
  );
  return (
    <div className="shelves">
      {(Object.keys(chips) as ShelfName[]).map((name) => (
        <Shelf key={name} name={name} drag={drag} action={name === 'measures' && newMeasure} onDrop={onPlace}>
          {chips[name]}
        </Shelf>
      ))}
      {form && formOf(form)}
    </div>
  );
}
