/**
 * Writes an option as the user would give it, for a message that advises one: `('dates', 'dmy')` may be `--dates dmy`.
 * The name `text` stands for a column of that type in `columns`.
 */
export type Wording = (option: string, value?: string) => string;

const LISTS = ['empty', 'fact'];

/** As a program gives it. */
export const optionWording: Wording = (option, value) => {
  if (value === undefined) return `the option \`${option}\``;
  const written = JSON.stringify(value);
  if (option === 'text') return `the option \`columns: { ${written}: "text" }\``;
  return `the option \`${option}: ${LISTS.includes(option) ? `[${written}]` : written}\``;
};
