import { type ReactNode, useState } from 'react';
import type { Dates } from '../view/view.ts';
import { ChoiceRow, Row } from './form.tsx';
import { capitalised } from './options.ts';

const UNITS = ['days', 'weeks', 'months', 'quarters', 'years'];
const NAMED_RANGES = [
  'today',
  'yesterday',
  ...['week', 'month', 'quarter', 'year'].flatMap((unit) => [`this ${unit}`, `${unit} to date`, `last ${unit}`]),
];

interface DateRowsProps {
  readonly dates: Dates | undefined;
  readonly onChange: (dates: Dates | undefined) => void;
}

export function DateRows({ dates, onChange }: DateRowsProps): ReactNode {
  const { from, to, range } = dates ?? {};
  const [, length, unit = 'days'] = /^last (\d+) (\w+)$/.exec(range ?? '') ?? [];
  // The box may be empty for a moment, while the range keeps its length.
  const [typed, setTyped] = useState(length ?? '30');
  const kind = length === undefined ? (range ?? 'between') : 'latest';
  const named = ['between', 'latest', ...NAMED_RANGES].includes(kind) ? NAMED_RANGES : [...NAMED_RANGES, kind];

  function setEnds(ends: Dates): void {
    onChange((ends.from ?? ends.to) === undefined ? undefined : ends);
  }

  function setLatest(count: string, units: string): void {
    setTyped(count);
    onChange({ range: `last ${/^[1-9]\d{0,2}$/.test(count) ? count : (length ?? 30)} ${units}` });
  }

  function setKind(next: string): void {
    if (next === 'latest') setLatest(typed, unit);
    else onChange(next === 'between' ? undefined : { range: next });
  }

  const dayRow = (label: string, end: 'from' | 'to'): ReactNode => (
    <Row label={label}>
      <input
        type="date"
        max="9999-12-31"
        value={dates?.[end] ?? ''}
        onChange={(event) => setEnds({ from, to, [end]: event.target.value || undefined })}
      />
    </Row>
  );

  return (
    <>
      <ChoiceRow
        label="Range"
        options={[
          ['between', 'Between dates'],
          ['latest', 'The last few…'],
          ...named.map((each) => [each, capitalised(each)] as const),
        ]}
        value={kind}
        onChange={setKind}
      />
      {kind === 'between' && dayRow('From', 'from')}
      {kind === 'between' && dayRow('To', 'to')}
      {kind === 'latest' && (
        <>
          <Row label="How many">
            <input
              type="number"
              required
              min={1}
              max={999}
              value={typed}
              onChange={(event) => setLatest(event.target.value, unit)}
            />
          </Row>
          <ChoiceRow
            label="Of"
            options={UNITS.map((each) => [each, each])}
            value={unit}
            onChange={(each) => setLatest(typed, each)}
          />
        </>
      )}
    </>
  );
}
