import type { CubeResponse, JsonElement } from '../../api/types.ts';
import { formulaNameOf } from '../view/captions.ts';
import type { View } from '../view/view.ts';
import type { Options } from './form.tsx';

/** The elements that are meant to be seen, and the one that is chosen already. */
export function optionsOf(elements: readonly JsonElement[], chosen?: string): Options<string> {
  return elements
    .filter(({ visible, uniqueName }) => visible || uniqueName === chosen)
    .map(({ uniqueName, caption }) => [uniqueName, caption]);
}

/** The cube's measures, and the view's formulas. */
export function measureOptions({ formulas }: View, cube: CubeResponse, chosen?: string): Options<string> {
  return [...optionsOf(cube.measures, chosen), ...formulas.map((each) => [formulaNameOf(each), each.name] as const)];
}

export function optionsIn<Value extends string>(texts: Readonly<Record<Value, string>>): Options<Value> {
  return Object.entries(texts) as [Value, string][];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
