import { z } from 'zod';
import { formsOf } from '../model/introspect.ts';

/**
 * An element that is an object of the model. Fields other than `kind`, `text` and the children are its attributes. A
 * child field named `parts` takes the element's text too, between its children.
 */
export interface ObjectElement {
  readonly form: 'object';
  readonly model: z.ZodObject;
  /** The elements that may fill each field, in the order that Mondrian wants them. */
  readonly children: Readonly<Record<string, readonly string[]>>;
}

export type ElementDefinition =
  | ObjectElement
  | { readonly form: 'list'; readonly items: readonly string[] }
  | { readonly form: 'record'; readonly entry: string; readonly key: string }
  | { readonly form: 'text' };

/** How the elements of one version of the schema language map to its model. The reader and the writer both follow it. */
export interface Vocabulary {
  readonly root: ObjectElement;
  /** By name. Where one tag means two things, a suffix tells them apart: `Key` and `Key#table`. */
  readonly elements: Readonly<Record<string, ElementDefinition>>;
  /** Whether Mondrian skips a child that is out of order. */
  readonly isOrdered: boolean;
  /**
   * What is not built, and would change numbers or access if it were ignored, with what to do about it. A key is the
   * name of an element or attribute, after that of its parent if it matters.
   */
  readonly refused: Readonly<Record<string, string>>;
}

export function object<Model extends z.ZodObject>(
  model: Model,
  children: { [Field in keyof Model['shape']]?: readonly string[] } = {},
): ObjectElement {
  return { form: 'object', model, children: children as ObjectElement['children'] };
}

export function list(...items: string[]): ElementDefinition {
  return { form: 'list', items };
}

export function tagOf(name: string): string {
  return name.split('#')[0]!;
}

/** The fields that an element writes as attributes, by the attribute's name. */
export function attributesOf({ model, children }: ObjectElement): Map<string, string> {
  const fields = Object.keys(model.shape).filter((field) => field !== 'kind' && field !== 'text' && !children[field]);
  return new Map(fields.map((field) => [field === 'ignoreCase' ? 'ignorecase' : field, field]));
}

/** Whether a field is a list with an element for each item, and no element around them. */
export function repeats({ model, children }: ObjectElement, field: string, { elements }: Vocabulary): boolean {
  const isWrapped = children[field]?.some((name) => elements[name]?.form === 'list');
  return !isWrapped && formsOf(model.shape[field]).some((form) => form instanceof z.ZodArray);
}
