import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import type { IconName } from './icon.tsx';

export interface Segment<Value> {
  readonly value: Value;
  readonly text: string;
  readonly icon?: IconName;
}

interface SegmentsProps<Value> {
  readonly label: string;
  readonly segments: readonly Segment<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A choice of one among a few. */
export function Segments<Value>({ label, segments, value, onChange }: SegmentsProps<Value>): ReactNode {
  return (
    <fieldset className="segments" aria-label={label}>
      {segments.map((segment) => (
        <Button
          key={segment.text}
          icon={segment.icon}
          title={segment.icon && segment.text}
          aria-pressed={segment.value === value}
          onClick={() => onChange(segment.value)}
        >
          {segment.text}
        </Button>
      ))}
    </fieldset>
  );
}
