import type { Finding } from '../problems/collector.ts';
import { SchemaError } from '../problems/schema-error.ts';

export interface SchemaLimits {
  /** The most bytes or characters in a source. By default 16,000,000. */
  readonly maxSize?: number | undefined;
  /** How deeply elements, objects and entities may nest. By default 100, and at most 500. */
  readonly maxDepth?: number | undefined;
  /** The most characters that XML entities or YAML aliases may add. By default 1,000,000. */
  readonly maxExpansion?: number | undefined;
}

export type Limits = Record<keyof SchemaLimits, number>;

const LIMITS = {
  maxSize: { usual: 16_000_000, most: 250_000_000, code: 'LIMIT_SCHEMA_SIZE', excess: 'is too large' },
  // The model is walked by recursion, so its depth must stay well within the stack's.
  maxDepth: { usual: 100, most: 500, code: 'LIMIT_SCHEMA_DEPTH', excess: 'nests too deeply' },
  maxExpansion: {
    usual: 1_000_000,
    most: 250_000_000,
    code: 'LIMIT_SCHEMA_EXPANSION',
    excess: 'grows too much through its entities or aliases',
  },
} as const;

export function limitsOf(options: SchemaLimits): Limits {
  const limit = (name: keyof Limits): number => {
    const { usual, most } = LIMITS[name];
    const value = options[name] ?? usual;
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw new SchemaError({
      code: 'CONFIG_INVALID_OPTION',
      message: `The option ${name} must be a whole number from 0 to ${most}.`,
    });
  };
  return { maxSize: limit('maxSize'), maxDepth: limit('maxDepth'), maxExpansion: limit('maxExpansion') };
}

export function overLimit(name: keyof Limits, limits: Limits): Finding {
  const { code, excess } = LIMITS[name];
  return { code, message: `The schema ${excess}: the option ${name} is ${limits[name]}.` };
}
