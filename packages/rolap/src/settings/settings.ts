import { type CalcSettings, DEFAULT_CALC_SETTINGS } from '@cubewright/calc/internal';
import { nearestNames } from '@cubewright/mdx-parser';
import { EngineError } from '../errors.ts';
import { HEAP_CAPACITY } from '../memory/heap.ts';
import { type AggregateSettings, DEFAULT_AGGREGATE_SETTINGS } from './aggregate-settings.ts';
import { type CacheSettings, DEFAULT_CACHE_SETTINGS } from './cache-settings.ts';
import { type CellSettings, DEFAULT_CELL_SETTINGS } from './cell-settings.ts';
import { defaultsForHeap } from './heap-defaults.ts';
import { DEFAULT_LIMIT_SETTINGS, type LimitSettings } from './limit-settings.ts';
import { DEFAULT_PLUGIN_SETTINGS, type PluginSettings } from './plugin-settings.ts';

/** Everything that can be set on an engine. */
export interface Settings
  extends AggregateSettings,
    CacheSettings,
    CalcSettings,
    CellSettings,
    LimitSettings,
    PluginSettings {
  /** A named hierarchy is `[Time].[Weekly]`, as in Analysis Services, rather than `[Time.Weekly]`. */
  readonly ssasNaming: boolean;
  /** The name of a member whose key or name is NULL, and of each hierarchy's null member. */
  readonly nullMemberName: string;
  /** How text orders members: as the `database` does, or as a language such as `fr-FR`. Empty for by code unit. */
  readonly collation: string;
  /** In a hierarchy of joined tables, a member exists only if it has a row in all of them. */
  readonly filterChildlessSnowflakeMembers: boolean;
  /** A schema loads even if its formulas name members that do not exist. */
  readonly ignoreInvalidMembers: boolean;
  /** Whether the facts behind a cell may be read. */
  readonly drillthrough: boolean;
}

export const DEFAULT_SETTINGS: Settings = Object.freeze({
  ...DEFAULT_AGGREGATE_SETTINGS,
  ...DEFAULT_CALC_SETTINGS,
  ...DEFAULT_CELL_SETTINGS,
  ...DEFAULT_CACHE_SETTINGS,
  ...DEFAULT_LIMIT_SETTINGS,
  ...DEFAULT_PLUGIN_SETTINGS,
  ssasNaming: false,
  nullMemberName: '#null',
  collation: '',
  filterChildlessSnowflakeMembers: true,
  ignoreInvalidMembers: false,
  drillthrough: true,
});

/** Those of this process, whose heap may be small. */
const DEFAULTS_HERE: Settings = { ...DEFAULT_SETTINGS, ...defaultsForHeap(DEFAULT_SETTINGS, HEAP_CAPACITY) };

const CHOICES: Partial<Record<keyof Settings, readonly (string | boolean)[]>> = {
  checkAggregates: [true, false, 'always'],
  compatibility: ['mondrian', 'analysis-services'],
  interruptPlugins: [true, false, 'always'],
  solveOrderMode: ['absolute', 'scoped'],
  currentMemberWithCompoundSlicerAlert: ['off', 'warn', 'error'],
  sparseEvaluation: [true, false, 'always'],
  bulkReads: [true, false, 'always'],
  columnarLevels: [true, false, 'always'],
  sendExclusions: [true, false, 'always'],
  preAggregate: [true, false, 'always'],
  rankInDatabase: [true, false, 'always'],
  closureTables: [true, false, 'always'],
};

/** Fills in the defaults, and refuses what the types would: settings often come from a file. */
export function resolveSettings(given: Partial<Settings> = {}): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!isSettingName(name)) {
      const suggestions = nearestNames(name, Object.keys(DEFAULT_SETTINGS));
      throw new EngineError({ code: 'CONFIG_UNKNOWN_SETTING', message: `There is no setting "${name}".`, suggestions });
    }
    checkSetting(name, value, name);
  }
  return Object.freeze({ ...DEFAULTS_HERE, ...Object.fromEntries(entries) });
}

/** `label` is the name under which the user gave it. */
export function checkSetting(name: keyof Settings, value: unknown, label: string): void {
  const [isValid, expected] = expectationOf(name, value);
  if (isValid) return;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new EngineError({ code: 'CONFIG_INVALID_SETTING', message: `${label} must be ${expected}, not ${shown}.` });
}

function expectationOf(name: keyof Settings, value: unknown): [isValid: boolean, expected: string] {
  const choices = CHOICES[name];
  if (choices) return [choices.some((choice) => choice === value), choices.join(' or ')];
  if (name === 'collation') return [isCollation(value), 'empty, "database" or a known language tag such as "fr-FR"'];
  if (isText(name)) return [typeof value === 'string', 'text'];
  if (typeof DEFAULT_SETTINGS[name] === 'boolean') return [typeof value === 'boolean', 'true or false'];
  return [typeof value === 'number' && value >= 0, 'a number that is not negative'];
}

function isCollation(value: unknown): boolean {
  if (value === '' || value === 'database') return true;
  try {
    return typeof value === 'string' && Intl.Collator.supportedLocalesOf(value).length > 0;
  } catch {
    return false;
  }
}

/** Whether a setting is free text, such as a path, rather than one of some words. */
export function isText(name: keyof Settings): boolean {
  return typeof DEFAULT_SETTINGS[name] === 'string' && CHOICES[name] === undefined;
}

function isSettingName(name: string): name is keyof Settings {
  return Object.hasOwn(DEFAULT_SETTINGS, name);
}
