import { type ReactNode, useState } from 'react';
import type { TextTest, ValueTest } from '../view/view.ts';
import { TEXT_TESTS, VALUE_TESTS } from '../view/words.ts';
import { ChoiceRow, type Options, Row } from './form.tsx';
import { optionsIn } from './options.ts';

interface ConditionProps<Test> {
  readonly levels: Options<string>;
  /** What the rows start with. */
  readonly first: Test;
  /** Undefined while nothing is typed. */
  readonly onChange: (test: Test | undefined) => void;
}

export function TextRows({ levels, first, onChange }: ConditionProps<TextTest>): ReactNode {
  const [draft, setDraft] = useState(first);

  function change(part: Partial<TextTest>): void {
    const next = { ...draft, ...part };
    setDraft(next);
    onChange(next.text === '' ? undefined : next);
  }

  return (
    <>
      <ChoiceRow label="Keep each" options={levels} value={draft.level} onChange={(level) => change({ level })} />
      <ChoiceRow
        label="Whose name"
        options={optionsIn(TEXT_TESTS)}
        value={draft.test}
        onChange={(test) => change({ test })}
      />
      <Row label="Text">
        <input
          spellCheck={false}
          autoCapitalize="off"
          value={draft.text}
          onChange={(event) => change({ text: event.target.value })}
        />
      </Row>
    </>
  );
}

/** A bound that is not typed is NaN. */
export function ValueRows({
  levels,
  measures,
  first,
  onChange,
}: ConditionProps<ValueTest> & { readonly measures: Options<string> }): ReactNode {
  const [draft, setDraft] = useState(first);
  const isBetween = draft.test === 'between';

  function change(part: Partial<ValueTest>): void {
    const next = { ...draft, ...part };
    setDraft(next);
    const upper = next.test === 'between' && Number.isFinite(next.upper) ? next.upper : undefined;
    onChange(Number.isFinite(next.bound) ? { ...next, upper } : undefined);
  }

  const boundRow = (label: string, end: 'bound' | 'upper'): ReactNode => (
    <Row label={label}>
      <input
        type="number"
        step="any"
        required={isBetween}
        defaultValue={Number.isFinite(draft[end]) ? draft[end] : ''}
        onChange={(event) => change({ [end]: event.target.valueAsNumber })}
      />
    </Row>
  );

  return (
    <>
      <ChoiceRow label="Keep each" options={levels} value={draft.level} onChange={(level) => change({ level })} />
      <ChoiceRow label="With" options={measures} value={draft.measure} onChange={(measure) => change({ measure })} />
      <ChoiceRow
        label="That is"
        options={optionsIn(VALUE_TESTS)}
        value={draft.test}
        onChange={(test) => change({ test })}
      />
      {boundRow('Value', 'bound')}
      {isBetween && boundRow('And', 'upper')}
    </>
  );
}
