import { escapePattern, wholeNamePattern } from './patterns.ts';

export const CHARACTER_CASES = ['ignore', 'exact', 'upper', 'lower'] as const;
type CharacterCase = (typeof CHARACTER_CASES)[number];

/** A regular expression with parameters, such as `${level_name}`. */
export interface Template {
  readonly text: string;
  /** `ignore` matches in any case. The others say how the parameters are written. */
  readonly characterCase: CharacterCase;
  /** What a space and a dot in a parameter become. */
  readonly space?: string;
  readonly dot?: string;
  /** Its one group picks the part of a parameter that is used. */
  readonly basename?: string | undefined;
}

/** How the names of tables and columns tell what they hold. The first three have the one parameter `name`. */
export interface Rules {
  readonly table: Template;
  readonly factCount: Template & { readonly name: string };
  readonly foreignKey: Template | undefined;
  readonly ignored: readonly Template[];
  readonly levels: readonly Template[];
  readonly measures: readonly Template[];
}

export const PARAMETER = /\$\{(\w+)\}/g;

export function parameter(name: string): string {
  return `\${${name}}`;
}

function anyCase(...parameters: string[]): Template {
  return { text: parameters.map(parameter).join('_'), characterCase: 'ignore', space: '_', dot: '_' };
}

export const DEFAULT_RULES: Rules = {
  table: { text: `agg_.+_${parameter('name')}`, characterCase: 'ignore' },
  factCount: { text: parameter('name'), characterCase: 'ignore', name: 'fact_count' },
  foreignKey: { text: parameter('name'), characterCase: 'ignore' },
  ignored: [],
  levels: [
    anyCase('hierarchy_name', 'level_name'),
    anyCase('hierarchy_name', 'level_column_name'),
    { ...anyCase(), text: parameter('usage_prefix') + parameter('level_column_name') },
    anyCase('level_column_name'),
  ],
  measures: [anyCase('measure_name'), anyCase('measure_column_name'), anyCase('measure_column_name', 'aggregate_name')],
};

/** A parameter without a value matches nothing. */
export function instantiate(template: Template, values: Readonly<Record<string, string | undefined>>): RegExp {
  const options = { ignoreCase: template.characterCase === 'ignore', code: 'CONFIG_AGGREGATE_RULES' } as const;
  const { text, basename, characterCase, space = ' ', dot = '.' } = template;
  const source = text.replace(PARAMETER, (_, name: string) => {
    const whole = values[name];
    const value = basename === undefined ? whole : wholeNamePattern(basename, options).exec(whole ?? '')?.[1];
    if (value === undefined) return '(?!)';
    const spelled = value.replace(/[ .]/g, (character) => (character === ' ' ? space : dot));
    if (characterCase === 'upper') return escapePattern(spelled.toUpperCase());
    return escapePattern(characterCase === 'lower' ? spelled.toLowerCase() : spelled);
  });
  return wholeNamePattern(source, options);
}
