import { z } from 'zod';
import { type Fields, formsOf, isDefault, isFields, type Model, objectOfKind } from '../model/introspect.ts';

/** A value as a person would write it: without its defaults, and in shorthand where that says the same. */
export function abbreviate(model: Model, value: unknown): unknown {
  const forms = formsOf(model);
  const full = withoutDefaults(forms, value);
  return forms.some((form) => form instanceof z.ZodString) ? (shorthandOf(full) ?? full) : full;
}

function withoutDefaults(forms: readonly Model[], value: unknown): unknown {
  const list = forms.find((form) => form instanceof z.ZodArray);
  if (list && Array.isArray(value)) return value.map((item) => abbreviate(list.element, item));

  const object = isFields(value) && objectOfKind(forms, value.kind);
  if (!object) return value;
  const result: Fields = {};
  for (const [field, model] of Object.entries<Model>(object.shape)) {
    if (!isDefault(model, value[field])) result[field] = abbreviate(model, value[field]);
  }
  return result;
}

/** A table with only a name is its name, and generic SQL is its text. */
function shorthandOf(value: unknown): unknown {
  const only = Array.isArray(value) && value.length === 1 ? value[0] : value;
  return isFields(only) && Object.keys(only).length === 1 ? only.name || only.text || undefined : undefined;
}
