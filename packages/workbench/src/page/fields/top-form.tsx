import { type ReactNode, useState } from 'react';
import type { CubeResponse, JsonHierarchy } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { Segments } from '../controls/segments.tsx';
import type { Label } from '../table/labels.ts';
import { captionOf, hierarchyOf } from '../view/captions.ts';
import { changeField, withTop } from '../view/place.ts';
import type { Field, Top, View } from '../view/view.ts';
import { ChoiceRow, Form, Row } from './form.tsx';
import { measureOptions } from './options.ts';

const ENDS = [
  { value: false, text: 'Top' },
  { value: true, text: 'Bottom' },
];

/** Members that can be ranked against each other. */
interface Tier extends Pick<Top, 'level' | 'generation'> {
  readonly text: string;
  /** That of its members. */
  readonly depth: number;
}

interface TopFormProps {
  readonly view: View;
  readonly cube: CubeResponse;
  readonly field: Field;
  /** Those of the field's members that the table has. */
  readonly labels: readonly Label[];
  readonly anchor: Element;
  readonly onChange: (view: View) => void;
  readonly onClose: () => void;
}

export function TopForm({ view, cube, field, labels, anchor, onChange, onClose }: TopFormProps): ReactNode {
  const { top, hierarchy } = field;
  const opened = labels.reduce(
    (most, { above, member }) => (above.length > 0 ? Math.max(most, member.depth) : most),
    -1,
  );
  const tiers = tiersOf(field, hierarchyOf(cube, hierarchy)!, opened, cube);
  const isRanked = ({ level, generation = 1 }: Tier): boolean =>
    level === (top?.level ?? field.levels[0]) && generation === (top?.generation ?? 1);
  const first = tiers.findIndex((tier) => (top ? isRanked(tier) : tier.depth === opened));
  const [tierAt, setTierAt] = useState(Math.max(0, first));
  const [bottom, setBottom] = useState(top?.bottom ?? false);
  const [count, setCount] = useState(String(top?.count ?? 10));
  const measures = measureOptions(view, cube, top?.measure ?? view.measures[0]?.measure);
  const [measure, setMeasure] = useState(top?.measure ?? view.measures[0]?.measure ?? measures[0]?.[0] ?? '');

  function finish(next: View): void {
    onChange(next);
    onClose();
  }

  function apply(): void {
    const { level, generation, depth } = tiers[tierAt]!;
    const isListed = tierAt === 0 || depth <= opened;
    finish(withTop(view, hierarchy, { bottom, count: Number(count), measure, level, generation }, isListed));
  }

  const showAll = top && (
    <Button onClick={() => finish(changeField(view, hierarchy, { top: undefined }))}>Show all</Button>
  );
  return (
    <Form label="Top or bottom" anchor={anchor} action={showAll} onApply={apply} onClose={onClose}>
      <Segments label="End" segments={ENDS} value={bottom} onChange={setBottom} />
      <Row label="How many">
        <input
          type="number"
          required
          min={1}
          max={1e6}
          value={count}
          onChange={(event) => setCount(event.target.value)}
        />
      </Row>
      <ChoiceRow
        label="Level"
        options={tiers.map(({ text }, index) => [String(index), text])}
        value={String(tierAt)}
        onChange={(index) => setTierAt(Number(index))}
      />
      <ChoiceRow label="Measure" options={measures} value={measure} onChange={setMeasure} />
    </Form>
  );
}

/** The field's first level and those below it. A parent-child level has a tier for each generation that is open. */
function tiersOf({ levels, namedSet }: Field, hierarchy: JsonHierarchy, opened: number, cube: CubeResponse): Tier[] {
  if (namedSet !== undefined) return [{ text: captionOf(cube, namedSet), depth: 0 }];
  const own = hierarchy.levels.slice(hierarchy.levels.findIndex(({ uniqueName }) => uniqueName === levels[0]));
  return own.flatMap(({ uniqueName: level, caption, depth, isParentChild, visible }, index): Tier[] => {
    if (!isParentChild) return visible || index === 0 ? [{ level, text: caption, depth }] : [];
    return Array.from({ length: Math.max(1, opened - depth + 1) }, (_, offset) => ({
      level,
      generation: offset + 1,
      text: `${caption}, generation ${offset + 1}`,
      depth: depth + offset,
    }));
  });
}
