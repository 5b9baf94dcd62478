import { type ReactNode, useState } from 'react';
import type { CatalogsResponse, CubeResponse, JsonElement } from '../../api/types.ts';
import type { CubeName } from '../api/client.ts';
import { type CubeStore, keyOf } from '../api/cube-store.ts';
import { useCubes } from '../api/use-cubes.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { Tree, type TreeRow, toggled } from '../controls/tree.tsx';
import { accepts, type Item, isInView, type Shelf } from '../view/place.ts';
import type { View } from '../view/view.ts';
import { type Drag, draggable, mdxNameOf } from './drag.ts';
import { type FieldNode, hasText, isVisible, matching, nodesOf } from './field-nodes.ts';

const TARGETS = ['rows', 'columns', 'filters'] as const;

interface FieldTreeProps {
  readonly catalogs: CatalogsResponse['catalogs'];
  readonly store: CubeStore;
  readonly view: View;
  /** That of the view, once it is read. */
  readonly cube: CubeResponse | undefined;
  readonly drag: Drag;
  readonly onOpenCube: (name: CubeName, item?: Item) => void;
  /** Without a shelf, the item goes in or out of the view. */
  readonly onPick: (item: Item, shelf?: Shelf) => void;
}

export function FieldTree({ catalogs, store, view, cube, drag, onOpenCube, onPick }: FieldTreeProps): ReactNode {
  const [search, setSearch] = useState('');
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const text = search.trim();
  const cubes = catalogs.flatMap(({ name: catalog, cubes }) =>
    cubes.filter(isVisible).map((element) => ({ element, name: { catalog, cube: element.name } })),
  );
  const isCurrent = (name: CubeName): boolean => keyOf(name) === keyOf(view);
  const others = useCubes(
    store,
    cubes.map(({ name }) => name).filter((name) => text !== '' || flipped.has(browsingId(name))),
  );

  function opening(id: string, isOpenAtFirst: boolean): Pick<TreeRow, 'isExpanded' | 'onToggle'> {
    return {
      isExpanded: text !== '' || isOpenAtFirst !== flipped.has(id),
      onToggle: () => setFlipped(toggled(flipped, id)),
    };
  }

  function itemRow({ icon, caption }: FieldNode, item: Item, name: CubeName): Partial<TreeRow> {
    const isOnShelves = isCurrent(name) && view.mdx === undefined;
    const isChecked = isOnShelves && isInView(view, item);
    const targets = isOnShelves && !('measure' in item) ? TARGETS.filter((shelf) => accepts(shelf, item)) : [];
    return {
      isChecked,
      onActivate: () => (isCurrent(name) ? onPick(item) : onOpenCube(name, item)),
      shortcuts: Object.fromEntries(
        targets.flatMap((shelf) => [shelf[0]!, shelf[0]!.toUpperCase()].map((key) => [key, () => onPick(item, shelf)])),
      ),
      content: (
        <>
          <Icon name={icon} />
          <span className="text">{caption}</span>
          <span className="targets" aria-hidden="true">
            {targets.map((shelf) => (
              <Button
                key={shelf}
                icon={shelf}
                label={`Add to ${shelf} (${shelf[0]!.toUpperCase()})`}
                tabIndex={-1}
                onClick={(event) => {
                  event.stopPropagation();
                  onPick(item, shelf);
                }}
              />
            ))}
          </span>
          {isChecked && <Icon name="check" />}
        </>
      ),
    };
  }

  function nodeRows(node: FieldNode, name: CubeName, depth: number): TreeRow[] {
    const { item, caption, description, children } = node;
    const id = keyOf(name) + (item ? mdxNameOf(item) : caption);
    const kind = item === undefined ? 'folder' : 'measure' in item ? 'measure' : 'dimension';
    const row: TreeRow = {
      id,
      depth,
      label: caption,
      content: <span className="text">{caption}</span>,
      attributes: { className: kind, title: description, ...(item && isCurrent(name) && draggable(drag, item)) },
      ...(children.length > 0 && opening(id, item === undefined)),
      ...(item && itemRow(node, item, name)),
    };
    return [row, ...(row.isExpanded ? children.flatMap((child) => nodeRows(child, name, depth + 1)) : [])];
  }

  function cubeRows(element: JsonElement, name: CubeName, metadata: CubeResponse | undefined): TreeRow[] {
    const nodes = matching(
      metadata ? nodesOf(metadata, isCurrent(name) && view.mdx === undefined ? view.formulas : []) : [],
      text,
    );
    if (nodes.length === 0 && !hasText(element.caption, text)) return [];
    const row: TreeRow = {
      id: keyOf(name),
      depth: 0,
      label: catalogs.length > 1 ? `${element.caption} ${name.catalog}` : element.caption,
      attributes: { className: 'cube', title: element.description, 'aria-current': isCurrent(name) },
      content: (
        <>
          <Icon name="cube" />
          <span className="text">{element.caption}</span>
          {catalogs.length > 1 && <span className="note"> {name.catalog}</span>}
        </>
      ),
      ...(isCurrent(name) ? opening(keyOf(name), true) : opening(browsingId(name), false)),
    };
    if (!row.isExpanded) return [row];
    const offersView = !isCurrent(name) && hasText(element.caption, text);
    return [
      row,
      ...(offersView ? [newViewRow(element, name)] : []),
      ...nodes.flatMap((node) => nodeRows(node, name, 1)),
    ];
  }

  function newViewRow({ caption }: JsonElement, name: CubeName): TreeRow {
    return {
      id: `${keyOf(name)} view`,
      depth: 1,
      label: `New view of ${caption}`,
      attributes: { className: 'command' },
      content: (
        <>
          <Icon name="table" />
          <span className="text">New view of {caption}</span>
        </>
      ),
      onActivate: () => onOpenCube(name),
    };
  }

  const rows = cubes.flatMap(({ element, name }) =>
    cubeRows(element, name, isCurrent(name) ? cube : others.get(keyOf(name))),
  );

  return (
    <nav className="sidebar" aria-label="Cubes and fields">
      <SearchBox label="Search fields" value={search} onChange={setSearch} />
      {rows.length > 0 ? <Tree label="Fields" rows={rows} /> : <p className="hint">No field matches.</p>}
    </nav>
  );
}

/** The view's own cube starts open and any other shut, so each is remembered apart. */
function browsingId(name: CubeName): string {
  return `${keyOf(name)} beside the view`;
}
