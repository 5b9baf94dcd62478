export type { Axis, Cell, Result } from '@cubewright/calc';
export type { CellValue, Cube, Dimension, Hierarchy, Level, Member, Tuple } from '@cubewright/udf-sdk';
export { createEngine } from './engine/create-engine.ts';
export type { Engine, EngineOptions, QueryOptions } from './engine/engine.ts';
export { EngineError, type EngineErrorCode, type EngineErrorOptions } from './errors.ts';
export { type PropertyOptions, type PropertyWarning, settingsFromProperties } from './settings/properties.ts';
export { DEFAULT_SETTINGS, type Settings } from './settings/settings.ts';
