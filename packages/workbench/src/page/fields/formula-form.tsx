import { MdxError, quoteName } from '@cubewright/mdx-parser';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { Button } from '../controls/button.tsx';
import { trialOf } from '../view/ask-view.ts';
import { usersOf, withFormula } from '../view/formulas.ts';
import { mended } from '../view/mend.ts';
import type { Formula, View } from '../view/view.ts';
import { ChoiceRow, Form, type Options, Row } from './form.tsx';
import { measureOptions } from './options.ts';

const FORMATS: Options<string> = [
  ['', 'As its first measure'],
  ['#,##0', 'Whole number'],
  ['#,##0.00', 'Two decimals'],
  ['0.0%', 'Percentage'],
];

interface FormulaFormProps {
  readonly view: View;
  readonly cube: CubeResponse;
  /** The one to change. Without it, a new one is made. */
  readonly formula: Formula | undefined;
  readonly anchor: Element;
  readonly onChange: (view: View) => void;
  readonly onClose: () => void;
}

/** A formula is tried on the server before it joins the view, so that its mistakes are shown beside it. */
export function FormulaForm({ view, cube, formula: old, anchor, onChange, onClose }: FormulaFormProps): ReactNode {
  const [name, setName] = useState(old?.name ?? '');
  const [text, setText] = useState(old?.formula ?? '');
  const [format, setFormat] = useState(old?.format ?? '');
  const [problem, setProblem] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [controller] = useState(() => new AbortController());
  useEffect(() => () => controller.abort(), [controller]);
  const box = useRef<HTMLTextAreaElement>(null);
  const user = old && usersOf(old, view, cube)[0];
  const captions = measureOptions(view, cube).flatMap(([, caption]) => (caption === old?.name ? [] : caption));

  function finish(next: View): void {
    onChange(next);
    onClose();
  }

  async function tried(formula: Formula): Promise<View> {
    const taken = [...cube.measures.flatMap((each) => [each.name, each.caption]), ...captions];
    if (taken.some((each) => each.toLowerCase() === formula.name.toLowerCase())) {
      throw new Error(`There is a measure named ${formula.name} already.`);
    }
    if (user && formula.name !== old.name)
      throw new Error(`${user.name} is made of ${old.name}, so it keeps its name.`);
    const next = withFormula(view, formula, old);
    const request = { catalog: view.catalog, mdx: trialOf(formula, next, cube), explain: false };
    const { cells } = await api.query(request, controller.signal);
    if (cells[0]?.error) throw new Error(cells[0].error.message);
    return next;
  }

  function apply(): void {
    setBusy(true);
    tried({ name: name.trim(), formula: text.trim(), format: format || undefined }).then(finish, (thrown) => {
      const { message, suggestions = [] } = thrown instanceof MdxError ? thrown : errorOf(thrown);
      const hint =
        suggestions.length > 0 && !message.includes(suggestions[0]!) ? ` Did you mean ${suggestions[0]}?` : '';
      setProblem(message + hint);
      setBusy(false);
    });
  }

  function remove(): void {
    if (user) setProblem(`${user.name} is made of ${old.name}. Change or delete that first.`);
    else finish(mended({ ...view, formulas: view.formulas.filter((each) => each.name !== old!.name) }, cube).view);
  }

  function insert(caption: string): void {
    const element = box.current!;
    element.setRangeText(quoteName(caption), element.selectionStart, element.selectionEnd, 'end');
    setText(element.value);
    element.focus();
  }

  return (
    <Form
      label={old ? `Edit ${old.name}` : 'New measure'}
      anchor={anchor}
      action={old && <Button onClick={remove}>Delete</Button>}
      problem={problem}
      isBusy={isBusy}
      onApply={apply}
      onClose={onClose}
    >
      <Row label="Name">
        <input required pattern=".*\S.*" value={name} onChange={(event) => setName(event.target.value)} />
      </Row>
      <Row label="Formula">
        <textarea
          ref={box}
          aria-label="Formula"
          required
          rows={3}
          spellCheck={false}
          autoCapitalize="off"
          placeholder={captions.slice(0, 2).map(quoteName).join(' / ')}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Row>
      <fieldset className="form-inserts" aria-label="Insert a measure">
        {captions.map((caption) => (
          <Button key={caption} look="outlined" onClick={() => insert(caption)}>
            {caption}
          </Button>
        ))}
      </fieldset>
      <ChoiceRow
        label="Format"
        options={FORMATS.some(([each]) => each === format) ? FORMATS : [...FORMATS, [format, format]]}
        value={format}
        onChange={setFormat}
      />
    </Form>
  );
}
