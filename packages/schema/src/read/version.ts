import { type Fields, isFields } from '../model/introspect.ts';
import { quote } from '../problems/quote.ts';
import type { Reading } from '../source/reading.ts';
import { isNamed } from '../xml/read-elements.ts';
import type { XmlElement } from '../xml/xml-tree.ts';

export type Version = 3 | 4;

/** A schema's `metamodelVersion` decides. Without one, it is of version 4 if it has what only that version has. */
export function versionOfXml(root: XmlElement, reading: Reading): Version {
  const has = ({ children }: XmlElement, ...names: string[]): boolean =>
    children.some((child) => names.some((name) => isNamed(child, name)));
  const hasOnlyGroups = (cube: XmlElement): boolean =>
    isNamed(cube, 'Cube') && has(cube, 'MeasureGroups') && !has(cube, 'Table', 'View', 'InlineTable');
  const stated = statedVersion(root.attributes.metamodelVersion, root.offset, reading);
  return stated ?? (has(root, 'PhysicalSchema') || root.children.some(hasOnlyGroups) ? 4 : 3);
}

/** As for XML, of a schema in YAML, JSON or code. */
export function versionOfData(draft: Fields, reading: Reading): Version {
  const { metamodelVersion, physicalSchema, cubes } = draft;
  const hasGroups = Array.isArray(cubes) && cubes.some((cube) => isFields(cube) && cube.measureGroups !== undefined);
  return statedVersion(metamodelVersion, 0, reading) ?? (physicalSchema !== undefined || hasGroups ? 4 : 3);
}

function statedVersion(written: unknown, offset: number, { report }: Reading): Version | undefined {
  const major = typeof written === 'string' ? Number.parseInt(written, 10) : Math.floor(Number(written ?? Number.NaN));
  if (major > 4) {
    const message = `The metamodelVersion is ${quote(String(written))}. Only Mondrian 3 and 4 schemas are read.`;
    report.stop(offset, { code: 'SCHEMA_UNKNOWN_VERSION', message });
  }
  if (Number.isNaN(major)) return undefined;
  return major === 4 ? 4 : 3;
}
