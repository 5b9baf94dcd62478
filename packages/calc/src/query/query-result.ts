import type { MdxError } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import { calcError, isCellError } from '../errors.ts';
import type { Execution } from '../evaluation/execution.ts';
import { splitStyled } from '../format/split-styled.ts';
import { plainMember } from '../labels/plain-member.ts';
import { unviewed } from '../labels/views.ts';
import { keyText } from '../model/key-text.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { Type } from '../typing/type.ts';
import type { CellPropertyTable } from './cell-properties.ts';
import type { CellTable } from './cell-table.ts';
import type { PropertyTable } from './member-properties.ts';
import type { Axis, Cell, Result } from './result.ts';

export class ResultAxis implements Axis {
  readonly hierarchies: readonly sdk.Hierarchy[];
  readonly size: number;
  readonly #list: TupleList;
  readonly #properties: PropertyTable;
  readonly #locale: string;
  #tuples: readonly sdk.Tuple[] | undefined;

  /** `type` gives the hierarchies of an axis that has no tuple to show them. */
  constructor(list: TupleList, type: Type, properties: PropertyTable, { labels, locale }: Execution) {
    this.#list = list;
    this.#properties = properties;
    this.size = list.size;
    this.#locale = locale;
    const hierarchies = list.size > 0 ? list.hierarchies : (type.hierarchies ?? []).flatMap((each) => each ?? []);
    const { views } = labels;
    this.hierarchies = views === undefined ? hierarchies : hierarchies.map((hierarchy) => views.of(hierarchy));
    if (views === undefined) return;
    // Made now, so that a member formatter that fails is a failure of the query.
    this.#tuples = Array.from({ length: list.size }, (_, index) => list.tuple(index).map((member) => views.of(member)));
  }

  get tuples(): readonly sdk.Tuple[] {
    if (this.#tuples === undefined) {
      const { members, arity } = this.#list;
      const tuples = new Array<sdk.Tuple>(this.size);
      for (let index = 0; index < this.size; index++) {
        tuples[index] = arity === 1 ? [members[index]!] : members.slice(index * arity, (index + 1) * arity);
      }
      this.#tuples = tuples;
    }
    return this.#tuples;
  }

  property(member: sdk.Member, name: string): sdk.CellValue {
    return this.#properties.get(name.toUpperCase())?.get(unviewed<Member>(member)) ?? null;
  }

  formattedProperty(given: sdk.Member, name: string): string {
    const member = unviewed<Member>(given);
    const value = this.property(member, name);
    const { properties, propertyFormatters } = member.level;
    const index = properties.findIndex((each) => each.name.toUpperCase() === name.toUpperCase());
    const [property, formatter] = [properties[index], propertyFormatters[index]];
    if (formatter === undefined || !this.#properties.has(name.toUpperCase())) {
      return value === null ? '' : keyText(value, property?.type ?? 'timestamp');
    }
    return formatter(value, { member: plainMember(member), property: property!.name, locale: this.#locale });
  }
}

/** The slicer of a query without a WHERE clause. */
export const WHOLE_CUBE: Axis = Object.freeze({
  hierarchies: [],
  tuples: [[]],
  property: () => null,
  formattedProperty: () => '',
});

interface ResultParts extends Pick<Result, 'cube' | 'slicer' | 'warnings'> {
  readonly axes: readonly ResultAxis[];
  readonly cells: CellTable;
  readonly cellProperties: CellPropertyTable;
}

export class QueryResult implements Result {
  readonly cube: sdk.Cube;
  readonly axes: readonly ResultAxis[];
  readonly slicer: Axis;
  readonly cellCount: number;
  readonly warnings: Result['warnings'];
  readonly #cells: CellTable;
  readonly #cellProperties: CellPropertyTable;

  constructor({ cube, axes, slicer, cells, cellProperties, warnings }: ResultParts) {
    this.cube = cube;
    this.axes = axes;
    this.slicer = slicer;
    this.cellCount = cells.size;
    this.warnings = warnings;
    this.#cells = cells;
    this.#cellProperties = cellProperties;
  }

  cell(at: number | readonly number[]): Cell {
    const cells = this.#cells;
    const ordinal = typeof at === 'number' ? at : this.#ordinalOf(at);
    if (!Number.isInteger(ordinal) || ordinal < 0 || ordinal >= cells.size) {
      const sizes = this.axes.map((axis) => axis.size).join(' × ') || '1';
      throw calcError('MDX_CELL_OUT_OF_RANGE', `There is no cell ${JSON.stringify(at)} in a result of ${sizes} cells.`);
    }

    const value = cells.value(ordinal);
    const format = cells.format(ordinal);
    const error = cells.errors.size > 0 ? cells.errors.get(ordinal) : undefined;
    if (error !== undefined) return failedCell(value, format.source, error);
    try {
      const formatted = format.format(value);
      const formatString = format.source;
      // Spreading one object into another would take longer than all the rest.
      if (format.isInteger && Number.isInteger(value)) return { value, formatted, formatString, isInteger: true };
      return { value, formatted, formatString };
    } catch (thrown) {
      if (!isCellError(thrown)) throw thrown;
      return failedCell(value, format.source, thrown);
    }
  }

  cellProperty(at: number | readonly number[], name: string): sdk.CellValue {
    const { value, formatted, formatString } = this.cell(at);
    const ordinal = typeof at === 'number' ? at : this.#ordinalOf(at);
    const wanted = name.toUpperCase();
    switch (wanted) {
      case 'VALUE':
        return value;
      case 'FORMATTED_VALUE':
        return formatted;
      case 'FORMAT_STRING':
        return formatString;
      case 'CELL_ORDINAL':
        return ordinal;
    }
    const declared = this.#cellProperties.get(wanted)?.value(ordinal) ?? null;
    if (declared !== null || !formatString.includes('|')) return declared;
    return Object.entries(splitStyled(formatted).properties).find(([key]) => key.toUpperCase() === wanted)?.[1] ?? null;
  }

  #ordinalOf(positions: readonly number[]): number {
    const fits = (position: number, axis: number): boolean =>
      Number.isInteger(position) && position >= 0 && position < this.axes[axis]!.size;
    if (positions.length !== this.axes.length || !positions.every(fits)) return -1;
    return positions.reduceRight((ordinal, position, axis) => ordinal * this.axes[axis]!.size + position, 0);
  }
}

function failedCell(value: sdk.CellValue, formatString: string, error: MdxError): Cell {
  return { value, formatted: `#ERR: ${error.message}`, formatString, error };
}
