import { z } from 'zod';

export type Model = z.core.$ZodType;
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The forms that a value may be written in, without the wrappers for defaults, transforms and unions. */
export function formsOf(model: Model): Model[] {
  if (model instanceof z.ZodOptional || model instanceof z.ZodDefault || model instanceof z.ZodLazy) {
    return formsOf(model.unwrap());
  }
  if (model instanceof z.ZodPipe) return formsOf(model.in);
  if (model instanceof z.ZodUnion) return model.options.flatMap(formsOf);
  return [model];
}

export function isRequired(model: Model): boolean {
  return !(model instanceof z.ZodOptional || model instanceof z.ZodDefault);
}

function defaultOf(model: Model): unknown {
  return model instanceof z.ZodDefault ? model.def.defaultValue : undefined;
}

/** Whether leaving a field out would give the same value. Every default list and record is empty. */
export function isDefault(model: Model, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === undefined || value === defaultOf(model);
  return defaultOf(model) !== undefined && Object.keys(value).length === 0;
}

export function kindOf(model: z.ZodObject): string | undefined {
  const [form] = model.shape.kind ? formsOf(model.shape.kind) : [];
  return form instanceof z.ZodLiteral ? String(form.value) : undefined;
}

/** Among the forms of a value, the object of the given kind; with no kind, the one that needs none. */
export function objectOfKind(forms: readonly Model[], kind: unknown): z.ZodObject | undefined {
  return forms
    .filter((form) => form instanceof z.ZodObject)
    .find((form) => !form.shape.kind || kindOf(form) === (kind ?? defaultOf(form.shape.kind)));
}
