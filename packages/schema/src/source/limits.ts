import type { Finding } from '../problems/collector.ts';
import { SchemaError } from '../problems/schema-error.ts';

export interface SchemaLimits {
  /** The most bytes or characters in a source. By default 16,000,000. */
  readonly maxSchemaSize?: number | undefined;
  /** The most XML elements and attributes, or as much of YAML or JSON. It bounds memory. By default 1,000,000. */
  readonly maxSchemaNodes?: number | undefined;
  /** How deeply elements, objects and entities may nest. By default 100, and at most 500. */
  readonly maxSchemaDepth?: number | undefined;
  /** The most characters that XML entities or YAML aliases may add. By default 1,000,000. */
  readonly maxSchemaExpansion?: number | undefined;
}

export type Limits = Record<keyof SchemaLimits, number>;

export const DEFAULT_SCHEMA_LIMITS: Readonly<Record<keyof SchemaLimits, number>> = Object.freeze({
  maxSchemaSize: 16_000_000,
  maxSchemaNodes: 1_000_000,
  maxSchemaDepth: 100,
  maxSchemaExpansion: 1_000_000,
});

const LIMITS = {
  maxSchemaSize: { most: 250_000_000, code: 'LIMIT_SCHEMA_SIZE', excess: 'is too large' },
  maxSchemaNodes: { most: 250_000_000, code: 'LIMIT_SCHEMA_SIZE', excess: 'has too many parts' },
  // The model is walked by recursion, so its depth must stay well within the stack's.
  maxSchemaDepth: { most: 500, code: 'LIMIT_SCHEMA_DEPTH', excess: 'nests too deeply' },
  maxSchemaExpansion: {
    most: 250_000_000,
    code: 'LIMIT_SCHEMA_EXPANSION',
    excess: 'grows too much through its entities or aliases',
  },
} as const;

export function limitsOf(options: SchemaLimits): Limits {
  const limit = (name: keyof Limits): number => {
    const { most } = LIMITS[name];
    const value = options[name] ?? DEFAULT_SCHEMA_LIMITS[name];
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw new SchemaError({
      code: 'CONFIG_INVALID_OPTION',
      message: `${name} must be a whole number from 0 to ${most}.`,
    });
  };
  return {
    maxSchemaSize: limit('maxSchemaSize'),
    maxSchemaNodes: limit('maxSchemaNodes'),
    maxSchemaDepth: limit('maxSchemaDepth'),
    maxSchemaExpansion: limit('maxSchemaExpansion'),
  };
}

export function overLimit(name: keyof Limits, limits: Limits): Finding {
  const { code, excess } = LIMITS[name];
  return { code, message: `The schema ${excess}: ${name} is ${limits[name]}.` };
}
