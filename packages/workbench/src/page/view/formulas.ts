import { tokenize } from '@cubewright/mdx-parser';
import type { CubeResponse } from '../../api/types.ts';
import { formulaNameOf, ownNameIn } from './captions.ts';
import type { Field, Formula, View } from './view.ts';

/** A formula as MDX. A user writes `Revenue / [Order Count]`, by the captions that the page shows. */
export function mdxOfFormula(text: string, { formulas }: Pick<View, 'formulas'>, cube: CubeResponse): string {
  const measures = new Map([
    ...cube.measures.map(({ name, uniqueName }) => [name.toLowerCase(), uniqueName] as const),
    ...cube.measures.map(({ caption, uniqueName }) => [caption.toLowerCase(), uniqueName] as const),
    ...formulas.map((formula) => [formula.name.toLowerCase(), formulaNameOf(formula)] as const),
  ]);
  const tokens = tokenize(text);
  return tokens.reduceRight((mdx, { text: written, start, end }, index) => {
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const standsAlone = before !== '.' && after !== '.' && after !== '(' && /^[[\p{L}_]/u.test(written);
    const measure = standsAlone ? measures.get(ownNameIn(written).toLowerCase()) : undefined;
    return measure === undefined ? mdx : mdx.slice(0, start) + measure + mdx.slice(end);
  }, text);
}

/** The view's other formulas that are made of one. */
export function usersOf(formula: Formula, view: View, cube: CubeResponse): Formula[] {
  const name = formulaNameOf(formula).toLowerCase();
  return view.formulas.filter(
    (other) => other.name !== formula.name && mdxOfFormula(other.formula, view, cube).toLowerCase().includes(name),
  );
}

/** A new formula joins the measures. One that replaces another takes its place wherever the view names that. */
export function withFormula(view: View, formula: Formula, replaced?: Formula): View {
  const name = formulaNameOf(formula);
  if (replaced === undefined) {
    return { ...view, formulas: [...view.formulas, formula], measures: [...view.measures, { measure: name }] };
  }
  const renamed = <Part extends { measure?: string | undefined } | undefined>(part: Part): Part =>
    part?.measure === formulaNameOf(replaced) ? { ...part, measure: name } : part;
  const inField = (field: Field): Field => ({ ...field, sort: renamed(field.sort), top: renamed(field.top) });
  return {
    ...view,
    formulas: view.formulas.map((each) => (each.name === replaced.name ? formula : each)),
    measures: view.measures.map(renamed),
    rows: view.rows.map(inField),
    columns: view.columns.map(inField),
    filters: view.filters.map((filter) => ({ ...filter, value: renamed(filter.value) })),
  };
}
