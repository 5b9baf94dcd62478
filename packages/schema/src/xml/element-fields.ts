import { z } from 'zod';
import { formsOf } from '../model/introspect.ts';
import { elements, type ObjectElement } from './elements.ts';

/** The fields that an element writes as attributes, by the attribute's name. */
export function attributesOf({ model, children }: ObjectElement): Map<string, string> {
  const fields = Object.keys(model.shape).filter((field) => field !== 'kind' && field !== 'text' && !children[field]);
  return new Map(fields.map((field) => [field === 'ignoreCase' ? 'ignorecase' : field, field]));
}

/** Whether a field is a list with an element for each item, and no element around them. */
export function repeats({ model, children }: ObjectElement, field: string): boolean {
  const isWrapped = children[field]?.some((name) => elements[name]?.form === 'list');
  return !isWrapped && formsOf(model.shape[field]).some((form) => form instanceof z.ZodArray);
}
