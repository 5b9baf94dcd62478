import type { QueryKeeper } from '@cubewright/calc/internal';
import { MdxError, type NameSegment, nearestNames, quoteName, type SelectStatement } from '@cubewright/mdx-parser';
import type { Rights, RowRights } from '../access/role-book.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import type { Translations } from '../cubes/translations.ts';
import { findNamed } from '../model/find-named.ts';
import { type OpenCube, type OpenOptions, openCube, underRoles } from './open-cube.ts';
import type { QueryOptions } from './query-options.ts';

export interface GateOptions extends OpenOptions, Omit<QueryOptions, 'role' | 'attributes' | 'signal'> {
  readonly locale: string;
  readonly translations: Translations;
  readonly cubes: readonly CubeModel[];
  readonly rights: Rights;
  readonly rowRights: RowRights;
  readonly roleNames?: readonly string[] | undefined;
  /** As `askerKey` gives it. */
  readonly asker: string | undefined;
}

/** The only way from a caller to a cube. A cube that the role hides is, to it, one that does not exist. */
export class CubeGate {
  private readonly cubes: readonly CubeModel[];

  constructor(private readonly options: GateOptions) {
    const { cubes, rights } = options;
    this.cubes = rights === undefined ? cubes : cubes.filter((model) => rights(model).length > 0);
  }

  openAll(): Promise<OpenCube[]> {
    return Promise.all(this.cubes.filter(({ isImplied }) => !isImplied).map((model) => this.open(model)));
  }

  openFor({ from }: SelectStatement): Promise<OpenCube> {
    return from.kind === 'select' ? this.openFor(from) : this.openNamed(from);
  }

  openNamed(name: Pick<NameSegment, 'text' | 'span'>): Promise<OpenCube> {
    return this.open(cubeNamed(this.cubes, name, this.options.settings.caseSensitiveNames));
  }

  /** Where the compiled form of a text waits for the same caller to ask it again. */
  keeperFor(text: string, open: OpenCube): QueryKeeper | undefined {
    const { asker } = this.options;
    return asker === undefined ? undefined : open.keeperOf(asker + text);
  }

  private async open(model: CubeModel): Promise<OpenCube> {
    const { rights, roleNames, locale, parameters, translations, userName, customData, ignoreMissingMembers } =
      this.options;
    const labels = translations.labelsOf(model.cube, locale);
    const rows = this.options.rowRights && (await this.options.rowRights(model));
    const whole = openCube(model, this.options, rows);
    const open = rights === undefined ? whole : await underRoles(whole, rights(model));
    const settings =
      ignoreMissingMembers === undefined
        ? open.settings
        : { ...open.settings, ignoreInvalidMembersDuringQuery: ignoreMissingMembers };
    return Object.assign(open, { settings, locale, labels, parameters, roleNames, userName, customData });
  }
}

export function cubeNamed(
  cubes: readonly CubeModel[],
  { text, span }: Pick<NameSegment, 'text' | 'span'>,
  isCaseSensitive = false,
): CubeModel {
  const found = isCaseSensitive ? cubes.find(({ name }) => name === text) : findNamed(cubes, text);
  if (found !== undefined) return found;
  const names = cubes.map(({ name }) => name);
  throw new MdxError({
    code: 'MDX_UNKNOWN_CUBE',
    message: `There is no cube ${quoteName(text)}.`,
    span,
    suggestions: nearestNames(text, names).map(quoteName),
  });
}
