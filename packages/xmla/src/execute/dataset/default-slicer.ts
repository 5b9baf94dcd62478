import type { Axis, CubeBrowser, Member, Result } from '@cubewright/rolap';
import type { Catalog } from '../../access/catalogs.ts';

/** The slicer with every hierarchy that is on no axis, at its default member unless WHERE names another. */
export function slicerWithDefaults({ cube, axes, slicer }: Result, { engine, options }: Catalog): Promise<Axis> {
  const complete = async (browser: CubeBrowser): Promise<Axis> => {
    const onAxes = new Set(axes.flatMap((axis) => axis.hierarchies.map(({ uniqueName }) => uniqueName)));
    const unplaced = browser.cube.hierarchies.filter(({ uniqueName }) => !onAxes.has(uniqueName));
    const found = await Promise.all(unplaced.map((hierarchy) => browser.defaultMember(hierarchy)));
    const defaults = found.filter(({ isNull }) => !isNull);
    const childCounts = await browser.properties(defaults, ['CHILDREN_CARDINALITY']);

    const completed = (tuple: readonly Member[]): Member[] =>
      defaults.map(
        (usual) => tuple.find(({ hierarchy }) => hierarchy.uniqueName === usual.hierarchy.uniqueName) ?? usual,
      );
    return {
      hierarchies: defaults.map(({ hierarchy }) => hierarchy),
      tuples: slicer.tuples.length > 0 ? slicer.tuples.map(completed) : [defaults],
      property: (member, name) =>
        (name === 'CHILDREN_CARDINALITY' ? childCounts[defaults.indexOf(member)]?.[0] : null) ??
        slicer.property(member, name),
      formattedProperty: (member, name) => slicer.formattedProperty(member, name),
    };
  };
  return engine.browse(cube.name, complete, options);
}
