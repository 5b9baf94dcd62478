import type * as sdk from '@cubewright/udf-sdk';
import type { Cube } from '../model/cube.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { CubeElement, Member } from '../model/member.ts';
import type { Labels } from './labels.ts';
import { detached } from './plain-member.ts';

interface ViewByKind {
  dimension: sdk.Dimension;
  hierarchy: sdk.Hierarchy;
  level: sdk.Level;
  member: sdk.Member;
}

type CanSee = (element: Dimension | Hierarchy | Level) => boolean;

/**
 * Shows a cube's elements with the fields of the public interfaces and no others, and with the labels of a locale.
 * Each has one view, so views compare by identity as their elements do.
 */
export class Views {
  private readonly made = new WeakMap<CubeElement, View<CubeElement>>();

  constructor(
    readonly labels: Labels,
    readonly canSee: CanSee = () => true,
  ) {}

  of<E extends CubeElement>(element: E): ViewByKind[E['kind']] {
    let view = this.made.get(element);
    if (view === undefined) {
      view = this.make(element);
      this.made.set(element, view);
    }
    return view as unknown as ViewByKind[E['kind']];
  }

  ofCube(cube: Cube, canSee: CanSee = this.canSee): sdk.Cube {
    const { kind, name, uniqueName, visible, annotations } = cube;
    const { caption, description } = this.labels.translated(cube);
    const shown = <E extends Dimension | Hierarchy | Level>(all: readonly E[]): ViewByKind[E['kind']][] =>
      all.filter((element) => canSee(element)).map((element) => this.of(element));
    return {
      ...{ kind, name, uniqueName, caption, description, visible, annotations: { ...annotations } },
      dimensions: shown(cube.dimensions),
      hierarchies: shown(cube.hierarchies),
      levels: shown(cube.levels),
    };
  }

  /** The element behind one of these views; undefined for anything else. */
  elementOf(view: unknown): CubeElement | undefined {
    const element = elementBehind(view);
    return element !== undefined && this.made.get(element) === view ? element : undefined;
  }

  private make(element: CubeElement): View<CubeElement> {
    switch (element.kind) {
      case 'dimension':
        return new DimensionView(element, this);
      case 'hierarchy':
        return new HierarchyView(element, this);
      case 'level':
        return new LevelView(element, this);
      case 'member':
        return new MemberView(element, this);
    }
  }
}

/** The element that a caller means, whether it was given the element or a view of it. */
export function unviewed<E extends CubeElement>(given: ViewByKind[E['kind']]): E {
  return (elementBehind(given) ?? given) as E;
}

/** Set by `View`, so that nothing on a view or its class leads to the element. */
let elementBehind: (view: unknown) => CubeElement | undefined;

abstract class View<E extends CubeElement> implements sdk.Element {
  readonly kind: E['kind'];
  readonly name: string;
  readonly uniqueName: string;
  readonly caption: string;
  readonly description: string | undefined;
  readonly visible: boolean;
  readonly #element: E;

  static {
    elementBehind = (view) => (view instanceof Object && #element in view ? view.#element : undefined);
  }

  constructor(element: E, { labels }: Views) {
    this.#element = element;
    this.kind = element.kind;
    this.name = element.name;
    this.uniqueName = element.uniqueName;
    this.caption = labels.captionOf(element);
    this.description = labels.translated(element).description;
    this.visible = element.visible;
  }

  get annotations(): Readonly<Record<string, string>> {
    return { ...this.#element.annotations };
  }

  toJSON(): unknown {
    const { kind, uniqueName, name, caption } = this;
    return kind === 'member' ? { uniqueName, name, caption } : uniqueName;
  }
}

class DimensionView extends View<Dimension> implements sdk.Dimension {
  readonly type: sdk.Dimension['type'];

  constructor(dimension: Dimension, views: Views) {
    super(dimension, views);
    this.type = dimension.type;
  }
}

class HierarchyView extends View<Hierarchy> implements sdk.Hierarchy {
  readonly dimension: sdk.Dimension;
  readonly hasAll: boolean;
  /** Made when asked for, as a level's view needs that of its hierarchy. */
  readonly #levels: () => sdk.Level[];

  constructor(hierarchy: Hierarchy, views: Views) {
    super(hierarchy, views);
    this.dimension = views.of(hierarchy.dimension);
    this.hasAll = hierarchy.hasAll;
    this.#levels = () => hierarchy.levels.filter((level) => views.canSee(level)).map((level) => views.of(level));
  }

  get levels(): readonly sdk.Level[] {
    return this.#levels();
  }
}

class LevelView extends View<Level> implements sdk.Level {
  readonly hierarchy: sdk.Hierarchy;
  readonly depth: number;
  readonly type: sdk.LevelType;
  readonly keyType: sdk.DataType;
  readonly valueType: sdk.Level['valueType'];
  readonly isAll: boolean;
  readonly isParentChild: boolean;
  readonly isRagged: boolean;
  readonly uniqueMembers: boolean;
  readonly properties: readonly sdk.LevelProperty[];

  constructor(level: Level, views: Views) {
    super(level, views);
    this.hierarchy = views.of(level.hierarchy);
    this.depth = level.depth;
    this.type = level.type;
    this.keyType = level.keyType;
    this.valueType = level.valueType;
    this.isAll = level.isAll;
    this.isParentChild = level.isParentChild;
    this.isRagged = level.isRagged;
    this.uniqueMembers = level.uniqueMembers;
    this.properties = level.properties.map((property) => {
      const { caption, description } = views.labels.translated(property);
      return { ...property, caption, description };
    });
  }
}

class MemberView extends View<Member> implements sdk.Member {
  readonly level: sdk.Level;
  readonly hierarchy: sdk.Hierarchy;
  readonly key: sdk.MemberKey;
  readonly depth: number;
  readonly isAll: boolean;
  readonly isMeasure: boolean;
  readonly isCalculated: boolean;
  readonly isNull: boolean;

  constructor(member: Member, views: Views) {
    super(member, views);
    this.level = views.of(member.level);
    this.hierarchy = this.level.hierarchy;
    this.key = detached(member.key);
    this.depth = member.depth;
    this.isAll = member.isAll;
    this.isMeasure = member.isMeasure;
    this.isCalculated = member.isCalculated;
    this.isNull = member.isNull;
  }
}
