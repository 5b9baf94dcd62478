import {
  type CellReader,
  type CellSource,
  type FactRows,
  type Grain,
  isCellValue,
  type Measure,
  type Member,
  plainMember,
  type Registered,
  wrongType,
} from '@cubewright/calc/internal';
import type * as sdk from '@cubewright/udf-sdk';
import { DefaultsOnlyReader, EMPTY_READER } from '../cells/reading/special-readers.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import type { KeptRows } from '../sql/kept-rows.ts';
import { combine, identityOf, type Part, partsOf } from './cell-parts.ts';

/** Nothing is known of where a cell reader has values. */
const ANYWHERE: FactRows = { size: 1, names: () => false, column: () => [] };

export interface ReadCellsOptions {
  /** Has the cells of the measures that come from SQL. */
  readonly inner: CellSource & { load(): Promise<void> };
  readonly model: CubeModel;
  readonly rows: KeptRows | undefined;
  readonly settings: Settings;
  readonly signal: AbortSignal;
}

/** What one measure's reader has answered, and what it has yet to be asked. */
interface Batch {
  readonly reader: Registered<sdk.CellReader>;
  readonly values: Map<string, sdk.CellValue>;
  readonly wanted: Map<string, Part>;
}

/** One statement's cells, with those of cell readers among them. What a reader gives is kept for no other statement. */
export class ReadCells implements CellSource {
  private readonly batches = new Map<Measure, Batch>();

  constructor(private readonly options: ReadCellsOptions) {
    for (const { measure, reader } of options.model.measures) {
      if (reader !== undefined) this.batches.set(measure, { reader, values: new Map(), wanted: new Map() });
    }
  }

  expectMeasures(measures: readonly Measure[]): void {
    this.options.inner.expectMeasures(measures.filter((measure) => !this.batches.has(measure)));
  }

  reader(grain: Grain): CellReader {
    const { measure, defaults } = grain;
    const batch = this.batches.get(measure);
    if (batch === undefined) return this.options.inner.reader(grain);

    // In a virtual cube it answers to dimensions that it does not join as a measure from SQL does.
    const ignoresUnrelated =
      this.options.settings.ignoreMeasureForNonJoiningDimension && measure.definition.ignoresUnrelatedDimensions;
    const isSatisfied = (member: Member): boolean =>
      ignoresUnrelated || member.isAll || member === defaults[member.slot];
    const filters = grain.filters.map((filter) => ({
      ...filter,
      tuples: filter.tuples
        .filter((tuple) => tuple.every((member) => measure.joins(member.hierarchy) || isSatisfied(member)))
        .map((tuple) => tuple.filter((member) => measure.joins(member.hierarchy))),
    }));
    const hierarchies = grain.levels
      .filter(({ isAll, hierarchy }) => !isAll && hierarchy.slot > 0)
      .map(({ hierarchy }) => hierarchy);
    const slots = hierarchies.filter((hierarchy) => measure.joins(hierarchy)).map(({ slot }) => slot);
    const filtered = filters.flatMap((filter) => filter.hierarchies);

    const reader: CellReader = {
      read: (members) => {
        const cell = members.map((member, slot) => (slots.includes(slot) ? member : undefined));
        const values = partsOf(cell, filters).map((part) => lookUp(part, batch));
        return values.every((value) => value !== undefined) ? combine(values, measure, filtered) : undefined;
      },
      expect: () => {},
      facts: () => ANYWHERE,
    };
    const unrelated = hierarchies.filter((hierarchy) => !measure.joins(hierarchy));
    if (unrelated.length === 0 || ignoresUnrelated) return reader;
    if (unrelated.some(({ hasAll }) => hasAll)) return EMPTY_READER;
    return new DefaultsOnlyReader(
      unrelated.map(({ slot }) => defaults[slot]!),
      reader,
    );
  }

  async load(): Promise<void> {
    const asked = [...this.batches].map(([measure, batch]) => this.ask(measure, batch));
    await Promise.all([this.options.inner.load(), ...asked]);
  }

  private async ask(measure: Measure, { reader: { extension, label }, values, wanted }: Batch): Promise<void> {
    if (wanted.size === 0) return;
    const { model, rows, signal } = this.options;
    const { facts } = model.measures[measure.index]!;
    if (rows && facts.star.tables.some(({ relation }) => rows.narrows(relation))) {
      const message =
        'A measure of the query has its cells from a cell reader, which the row filters of the role cannot reach.';
      throw new EngineError({ code: 'ACCESS_UNFILTERED_MEASURE', message });
    }
    const identities = [...wanted.keys()];
    const request = {
      cube: facts.name,
      measure: measure.definition.name,
      cells: Array.from(wanted.values(), coordinatesOf),
    };
    wanted.clear();

    const answer: unknown = await model.plugins.host.ask(
      label,
      (call) => extension.read({ ...request, ...call }),
      signal,
    );
    if (!Array.isArray(answer) || answer.length !== identities.length) {
      throw wrongType(label, answer, `a list of ${identities.length}, with one value for each cell`);
    }
    for (const [index, identity] of identities.entries()) {
      const value: unknown = answer[index];
      if (!isCellValue(value)) throw wrongType(label, value, 'a number, string, boolean, date or null');
      values.set(identity, value);
    }
  }
}

function lookUp(part: Part, { values, wanted }: Batch): sdk.CellValue | undefined {
  const identity = identityOf(part);
  const value = values.get(identity);
  if (value === undefined) wanted.set(identity, part);
  return value;
}

function coordinatesOf(part: Part): sdk.CellCoordinates {
  return Object.fromEntries(
    part.flatMap((member) => (member ? [[member.hierarchy.mondrianName, plainMember(member)]] : [])),
  );
}
