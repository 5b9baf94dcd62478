export type KeyPath = readonly PropertyKey[];

const reference = /\$(\$?)\{([A-Za-z_][\w.]*)(?::-([^}]*))?\}/g;

/** Fills in `${NAME}` and `${NAME:-default}`; `$${` stands for `${`. Without a default, `onMissing` hears of it. */
export function expandText(text: string, onMissing: (name: string) => void): string {
  return text.replace(reference, (written, escaped: string, name: string, fallback?: string) => {
    if (escaped) return written.slice(1);
    const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
    if (fallback !== undefined) return value || fallback;
    if (value === undefined) onMissing(name);
    return value ?? '';
  });
}

/** Expands every text in parsed YAML or JSON. Values are filled in after parsing, so a secret cannot change the structure. */
export function expandValues(
  value: unknown,
  onMissing: (name: string, path: KeyPath) => void,
  path: KeyPath = [],
): unknown {
  if (typeof value === 'string') return expandText(value, (name) => onMissing(name, path));
  if (Array.isArray(value)) return value.map((item, index) => expandValues(item, onMissing, [...path, index]));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, expandValues(item, onMissing, [...path, key])]),
  );
}
