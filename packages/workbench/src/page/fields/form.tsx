import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';

interface FormProps {
  readonly label: string;
  readonly anchor: Element;
  /** What stands at the start of the footer. */
  readonly action?: ReactNode;
  readonly problem?: string | undefined;
  readonly isBusy?: boolean;
  readonly onApply: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A small dialog of rows, under the chip that it is about. */
export function Form({ label, anchor, action, problem, isBusy, onApply, onClose, children }: FormProps): ReactNode {
  return (
    <Dialog label={label} className="field-form" anchor={anchor} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy) onApply();
        }}
      >
        <div className="form-rows">
          {children}
          <Problem text={problem} />
        </div>
        <footer>
          {action}
          <span className="spacer" />
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit" aria-busy={isBusy}>
            Apply
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}

export function Problem({ text }: { readonly text: string | undefined }): ReactNode {
  return (
    text && (
      <p className="form-problem" role="alert">
        {text}
      </p>
    )
  );
}

/** A control with its name before it. */
export function Row({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children.
    <label className="form-row">
      <span>{label}</span>
      {children}
    </label>
  );
}

export type Options<Value extends string> = readonly (readonly [value: Value, text: string])[];

interface ChoiceRowProps<Value extends string> {
  readonly label: string;
  readonly options: Options<Value>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function ChoiceRow<Value extends string>({ label, options, value, onChange }: ChoiceRowProps<Value>): ReactNode {
  return (
    <Row label={label}>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </Row>
  );
}
