import { type ReactNode, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Segments } from '../controls/segments.tsx';
import type { Field } from '../view/view.ts';
import { isVisible } from './field-nodes.ts';

const ENDS = [
  { value: false, text: 'Top' },
  { value: true, text: 'Bottom' },
];

interface TopFormProps {
  readonly field: Field;
  readonly cube: CubeResponse;
  /** The one to offer first. */
  readonly measure: string | undefined;
  readonly anchor: Element;
  readonly onApply: (top: Field['top']) => void;
  readonly onClose: () => void;
}

export function TopForm({ field: { top }, cube, measure, anchor, onApply, onClose }: TopFormProps): ReactNode {
  const [bottom, setBottom] = useState(top?.bottom ?? false);

  function finish(chosen: Field['top']): void {
    onApply(chosen);
    onClose();
  }

  return (
    <Dialog label="Top or bottom" className="top-form" anchor={anchor} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const data = new FormData(event.currentTarget);
          finish({ bottom, count: Number(data.get('count')), measure: String(data.get('measure')) });
        }}
      >
        <div className="line">
          <Segments label="End" segments={ENDS} value={bottom} onChange={setBottom} />
          <input
            name="count"
            aria-label="How many"
            type="number"
            required
            min={1}
            max={1e6}
            defaultValue={top?.count ?? 10}
          />
          by
          <select name="measure" aria-label="Measure" required defaultValue={top?.measure ?? measure}>
            {cube.measures.filter(isVisible).map(({ uniqueName, caption }) => (
              <option key={uniqueName} value={uniqueName}>
                {caption}
              </option>
            ))}
          </select>
        </div>
        <footer>
          {top && <Button onClick={() => finish(undefined)}>Show all</Button>}
          <span className="spacer" />
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit">
            Apply
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
