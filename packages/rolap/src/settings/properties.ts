import type { ParameterDefinition } from '@cubewright/calc/internal';
import { nearestNames } from '@cubewright/mdx-parser';
import { checkSetting, DEFAULT_SETTINGS, isText, resolveSettings, type Settings } from './settings.ts';

interface Property {
  /** The settings that take its value. */
  readonly settings: readonly (keyof Settings)[];
  /** For a limit: 0 leaves the settings at their defaults. */
  readonly isLimit?: boolean;
  /** For a limit that Mondrian reaches far sooner: a value below the default leaves that in place. */
  readonly onlyRaises?: boolean;
  /** Mondrian's default, where it is not the setting's. `ParamRef` gives it until the setting is changed. */
  readonly usual?: number;
  /** For a switch: it turns the settings off. */
  readonly isInverse?: boolean;
}

export const PROPERTIES = new Map<string, Property>([
  ['mondrian.drillthrough.enable', { settings: ['drillthrough'] }],
  ['mondrian.olap.case.sensitive', { settings: ['caseSensitiveNames'] }],
  ['mondrian.olap.elements.NeedDimensionPrefix', { settings: ['needDimensionPrefix'] }],
  ['mondrian.olap.NullDenominatorProducesNull', { settings: ['nullDenominatorProducesNull'] }],
  ['mondrian.olap.NullMemberRepresentation', { settings: ['nullMemberName'] }],
  ['mondrian.olap.SsasCompatibleNaming', { settings: ['ssasNaming'] }],
  ['mondrian.olap.agg.IgnoreMeasureForNonJoiningDimension', { settings: ['ignoreMeasureForNonJoiningDimension'] }],
  ['mondrian.olap.CurrentMemberWithCompoundSlicerAlert', { settings: ['currentMemberWithCompoundSlicerAlert'] }],
  ['mondrian.query.limit', { settings: ['maxConcurrentQueries'], usual: 40 }],
  ['mondrian.result.limit', { settings: ['maxTuples', 'maxMembers'], isLimit: true, usual: 0 }],
  ['mondrian.rolap.aggregates.ChooseByVolume', { settings: ['chooseAggregatesByVolume'] }],
  ['mondrian.rolap.aggregates.Read', { settings: ['readAggregates'] }],
  ['mondrian.rolap.aggregates.rule.tag', { settings: ['aggregateRuleTag'] }],
  ['mondrian.rolap.aggregates.rules', { settings: ['aggregateRules'] }],
  ['mondrian.rolap.aggregates.Use', { settings: ['useAggregates'] }],
  ['mondrian.rolap.compareSiblingsByOrderKey', { settings: ['compareSiblingsByOrderKey'] }],
  ['mondrian.rolap.evaluate.MaxEvalDepth', { settings: ['maxLoadPasses'], onlyRaises: true, usual: 10 }],
  ['mondrian.rolap.FilterChildlessSnowflakeMembers', { settings: ['filterChildlessSnowflakeMembers'] }],
  ['mondrian.rolap.ignoreInvalidMembers', { settings: ['ignoreInvalidMembers'] }],
  ['mondrian.rolap.ignoreInvalidMembersDuringQuery', { settings: ['ignoreInvalidMembersDuringQuery'] }],
  ['mondrian.rolap.iterationLimit', { settings: ['maxIterations'] }],
  ['mondrian.rolap.nonempty', { settings: ['nonEmptyAxes'] }],
  ['mondrian.rolap.queryTimeout', { settings: ['queryTimeout'], usual: 0 }],
  ['mondrian.rolap.SolveOrderMode', { settings: ['solveOrderMode'] }],
  ['mondrian.rolap.star.disableCaching', { settings: ['cacheCells'], isInverse: true }],
  ['mondrian.util.memoryMonitor.percentage.threshold', { settings: ['maxHeapPercent'], usual: 90 }],
  ['mondrian.xmla.drillthroughMaxRows', { settings: ['maxDrillthroughRows'] }],
]);

/** A property that was ignored. */
export interface PropertyWarning {
  readonly code: 'CONFIG_IGNORED_PROPERTY';
  readonly property: string;
  readonly message: string;
  /** The nearest properties that do have an effect. */
  readonly suggestions: readonly string[];
}

export interface PropertyOptions {
  /** Hears of each property that has no effect here. By default it becomes a warning of the process. */
  readonly onWarning?: (warning: PropertyWarning) => void;
}

/**
 * The settings that the entries of a `mondrian.properties` file stand for.
 *
 * @throws {@link EngineError} `CONFIG_INVALID_SETTING` for a value that its property cannot take.
 */
export function settingsFromProperties(
  properties: Readonly<Record<string, string | number | boolean>>,
  { onWarning = warnProcess }: PropertyOptions = {},
): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const [name, written] of Object.entries(properties)) {
    const property = PROPERTIES.get(name);
    if (property === undefined) onWarning(ignored(name));
    for (const setting of property?.settings ?? []) {
      const text = String(written).trim();
      const value = isText(setting) ? text : readValue(text, DEFAULT_SETTINGS[setting]);
      checkSetting(setting, value, name);
      if (property?.isLimit && value === 0) continue;
      if (property?.onlyRaises && Number(value) < Number(DEFAULT_SETTINGS[setting])) continue;
      settings[setting] = property?.isInverse ? !value : value;
    }
  }
  return settings;
}

/** `ParamRef` reads a property by its name, as text. */
export function propertiesAsParameters(settings: Settings): ParameterDefinition[] {
  const defaults = resolveSettings();
  return [...PROPERTIES].map(([name, property]) => {
    const setting = property.settings[0]!;
    const value = settings[setting] === defaults[setting] ? (property.usual ?? settings[setting]) : settings[setting];
    const text =
      typeof value === 'string' && !isText(setting) ? value.toUpperCase() : String(property.isInverse ? !value : value);
    return { name, type: 'string', modifiable: false, defaultValue: { kind: 'string', value: text } };
  });
}

/** Text that is not of the example's type stays text, for the check to refuse. */
function readValue(text: string, example: unknown): unknown {
  if (typeof example === 'string') return text.toLowerCase();
  if (typeof example === 'number') return /^\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  if (/^(true|yes|1)$/i.test(text)) return true;
  return /^(false|no|0)$/i.test(text) ? false : text;
}

function ignored(property: string): PropertyWarning {
  return {
    code: 'CONFIG_IGNORED_PROPERTY',
    property,
    message: `The property ${property} has no effect in Cubewright.`,
    suggestions: nearestNames(property, PROPERTIES.keys()),
  };
}

function warnProcess({ code, message, suggestions }: PropertyWarning): void {
  process.emitWarning(suggestions.length > 0 ? `${message} Did you mean ${suggestions[0]}?` : message, { code });
}
