import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { type Segment, Segments } from '../controls/segments.tsx';
import { swapEdges } from '../view/place.ts';
import type { Display, View } from '../view/view.ts';

const DISPLAYS: readonly Segment<Display>[] = [
  { value: 'table', text: 'Table', icon: 'table' },
  { value: 'bar', text: 'Bars', icon: 'bar' },
  { value: 'stacked', text: 'Stacked', icon: 'stacked' },
  { value: 'line', text: 'Lines', icon: 'line' },
  { value: 'heatmap', text: 'Heat map', icon: 'heatmap' },
  { value: 'scatter', text: 'Scatter', icon: 'scatter' },
  { value: 'figures', text: 'Figures', icon: 'figures' },
];

const SWITCHES = [
  { key: 'totals', text: 'Totals' },
  { key: 'hideEmpty', text: 'Hide empty' },
] as const;

interface ToolbarProps {
  readonly view: View;
  readonly onChange: (view: View) => void;
  readonly isDockOpen: boolean;
  readonly onToggleDock: () => void;
}

export function Toolbar({ view, onChange, isDockOpen, onToggleDock }: ToolbarProps): ReactNode {
  return (
    <div className="toolbar">
      <Segments
        label="Display"
        segments={DISPLAYS}
        value={view.display}
        onChange={(display) => onChange({ ...view, display })}
      />
      {view.mdx === undefined && (
        <>
          {view.display === 'table' && (
            <Button icon="swap" onClick={() => onChange(swapEdges(view))}>
              Swap axes
            </Button>
          )}
          {SWITCHES.map(({ key, text }) => (
            <label key={key} className="button quiet">
              <input type="checkbox" checked={view[key]} onChange={() => onChange({ ...view, [key]: !view[key] })} />
              {text}
            </label>
          ))}
        </>
      )}
      <Button icon="code" aria-pressed={isDockOpen} onClick={onToggleDock}>
        MDX
      </Button>
    </div>
  );
}
