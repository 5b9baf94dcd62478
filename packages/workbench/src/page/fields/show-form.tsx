import { type ReactNode, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { captionOf, measureNameOf } from '../view/captions.ts';
import { changeMeasure, place } from '../view/place.ts';
import { needsTime, SHOW_TEXTS, SHOWS, type Show } from '../view/shows.ts';
import type { Measure, View } from '../view/view.ts';
import { ChoiceRow, Form } from './form.tsx';
import { capitalised } from './options.ts';

interface ShowFormProps {
  readonly view: View;
  readonly cube: CubeResponse;
  readonly measure: Measure;
  readonly anchor: Element;
  readonly onChange: (view: View) => void;
  readonly onClose: () => void;
}

export function ShowForm({ view, cube, measure, anchor, onChange, onClose }: ShowFormProps): ReactNode {
  const [show, setShow] = useState<Show | ''>(measure.show ?? '');
  const [isBeside, setBeside] = useState(false);
  const hasTime = cube.hierarchies.some(({ isTime }) => isTime);
  const shows = SHOWS.filter((each) => hasTime || !needsTime(each));

  function apply(): void {
    const item = { measure: measure.measure, show: show || undefined };
    const index = view.measures.findIndex((each) => measureNameOf(each) === measureNameOf(measure)) + 1;
    onChange(
      isBeside
        ? place(view, cube, { item, shelf: 'measures', index })
        : changeMeasure(view, measureNameOf(measure), { ...measure, ...item }),
    );
    onClose();
  }

  return (
    <Form label={`Show ${captionOf(cube, measure.measure)} as`} anchor={anchor} onApply={apply} onClose={onClose}>
      <ChoiceRow<Show | ''>
        label="Show as"
        options={[['', 'Its values'], ...shows.map((each) => [each, capitalised(SHOW_TEXTS[each])] as const)]}
        value={show}
        onChange={setShow}
      />
      <label className="form-check">
        <input type="checkbox" checked={isBeside} onChange={() => setBeside(!isBeside)} />
        Add it beside this one
      </label>
    </Form>
  );
}
