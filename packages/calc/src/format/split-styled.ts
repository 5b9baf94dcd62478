/** A formatted value, apart from the display hints that its format string added. */
export interface StyledText {
  readonly text: string;
  /** Such as `style`, `arrow`, `link` and `image`. Names are in lower case; values are the schema's or query's own text. */
  readonly properties: Readonly<Record<string, string>>;
}

/** Splits `|12|style=red|arrow='up'` into `12` and its properties. Any other text is returned whole. */
export function splitStyled(formatted: string): StyledText {
  const plain = { text: formatted, properties: {} };
  if (!formatted.startsWith('|')) return plain;

  const [, text = '', ...hints] = formatted.split('|');
  if (hints.length === 0) return plain;

  const entries: [string, string][] = [];
  for (const hint of hints.filter((each) => each.trim() !== '')) {
    const [, name, value = ''] = /^\s*([\w-]+)\s*=(.*)$/s.exec(hint) ?? [];
    if (!name) return plain;
    entries.push([name.toLowerCase(), value.trim().replace(/^(['"])(.*)\1$/s, '$2')]);
  }
  return { text, properties: Object.fromEntries(entries) };
}
