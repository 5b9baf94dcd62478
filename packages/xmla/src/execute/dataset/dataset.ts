import type { SelectStatement } from '@cubewright/mdx-parser';
import type { Result } from '@cubewright/rolap';
import type { Catalog } from '../../access/catalogs.ts';
import type { Call } from '../../call.ts';
import { rootStart, wantedParts } from '../../response/envelope.ts';
import { writeMessages } from '../../response/messages.ts';
import { valueText } from '../../response/values.ts';
import type { Times } from '../../update-times.ts';
import { escapeText } from '../../xml/escape.ts';
import { ENGINE } from '../../xml/namespaces.ts';
import { AxisWriter, DISPLAY_PROPERTIES, STANDARD_ELEMENTS } from './axis-writer.ts';
import { CellWriter } from './cell-writer.ts';
import { datasetSchema } from './dataset-schema.ts';
import { slicerWithDefaults } from './default-slicer.ts';

/** Answers a query as an mddataset. */
export async function dataset(select: SelectStatement, catalog: Catalog, call: Call): Promise<Iterable<string>> {
  const result = await catalog.engine.query(select, { ...catalog.options, memberProperties: DISPLAY_PROPERTIES });
  const wantsDefaults = call.properties.get('Content')?.toLowerCase() === 'dataincludedefaultslicer';
  const slicer = wantsDefaults ? await slicerWithDefaults(result, catalog) : result.slicer;

  const { cube } = result;
  const axes = [
    ...result.axes.map(
      (axis, index) => new AxisWriter({ cube, name: `Axis${index}`, axis, listed: select.axes[index]!.properties }),
    ),
    new AxisWriter({ cube, name: 'SlicerAxis', axis: slicer, listed: [] }),
  ];
  const cells = new CellWriter(result, select.cellProperties, call);
  return write(cubeInfo(result, call.times.of(catalog.engine)), axes, cells, writeMessages(result.warnings), call);
}

function* write(
  cube: string,
  axes: readonly AxisWriter[],
  cells: CellWriter,
  messages: string,
  call: Call,
): Generator<string> {
  const wanted = wantedParts(call.properties);
  yield rootStart('mddataset');
  if (wanted.schema) yield datasetSchema(STANDARD_ELEMENTS, cells.properties);
  if (wanted.axes) {
    yield `<OlapInfo>${cube}<AxesInfo>${axes.map((axis) => axis.info()).join('')}</AxesInfo>${cells.info()}</OlapInfo>`;
    yield '<Axes>';
    for (const axis of axes) yield* axis.tuples();
    yield '</Axes>';
  }
  if (wanted.data) yield* cells.data();
  yield `${messages}</root>`;
}

function cubeInfo({ cube }: Result, times: Times): string {
  return (
    `<CubeInfo><Cube><CubeName>${escapeText(cube.name)}</CubeName>` +
    `<LastDataUpdate xmlns="${ENGINE}">${valueText(times.data)}</LastDataUpdate>` +
    `<LastSchemaUpdate xmlns="${ENGINE}">${valueText(times.schema)}</LastSchemaUpdate></Cube></CubeInfo>`
  );
}
