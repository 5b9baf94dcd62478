import { statSync } from 'node:fs';
import { DatabaseError, type Dialect, type Reader, type Relation } from '@cubewright/dialects';
import { openWorkspace, type Workspace } from '@cubewright/dialects/internal';
import type { CubeModel } from '../../cubes/cube-model.ts';
import { type Coverage, coverageOf } from '../contents/coverage.ts';
import { FORMAT_VERSION, MANIFEST_TABLE, type Manifest, relationKey } from '../contents/manifest.ts';
import { CATALOG, copyReader } from './copy-reader.ts';

export interface EditionOptions {
  readonly path: string;
  readonly dialect: Dialect;
  readonly duckdbSettings: Readonly<Record<string, string>>;
}

/** Why a file cannot be read as a copy. `isCopy` says that it is one all the same, and so may be replaced. */
export interface Unreadable {
  readonly problem: string;
  readonly isCopy: boolean;
}

/**
 * The copy as one refresh made it. Its file never changes, and stays open after another has taken its name, until the
 * last request that holds it has ended.
 */
export class Edition {
  readonly reader: Reader;
  private readonly coverages = new WeakMap<CubeModel, Coverage>();
  private holders = 1;

  private constructor(
    readonly manifest: Manifest,
    readonly bytes: number,
    private readonly duckdb: Workspace,
    dialect: Dialect,
  ) {
    this.reader = copyReader(duckdb, manifest.tables, dialect);
  }

  /** The caller holds it. */
  static async open({ path, dialect, duckdbSettings }: EditionOptions): Promise<Edition | Unreadable> {
    const duckdb = await openWorkspace(duckdbSettings);
    const manifest = await readManifest(duckdb, path);
    if (!('problem' in manifest)) {
      return new Edition(manifest, statSync(path, { throwIfNoEntry: false })?.size ?? 0, duckdb, dialect);
    }
    await duckdb.close();
    return manifest;
  }

  coverageOf(cube: CubeModel): Coverage {
    if (!this.coverages.has(cube)) this.coverages.set(cube, coverageOf(cube, this.manifest));
    return this.coverages.get(cube)!;
  }

  rowsOf(relation: Relation): number | undefined {
    if (relation.kind === 'select') return undefined;
    const key = relationKey(relation);
    const counts = this.manifest.tables.filter((table) => table.relation === key).map(({ rowCount }) => rowCount);
    return counts.length === 0 ? undefined : Math.max(...counts);
  }

  hold(): void {
    this.holders++;
  }

  async release(): Promise<void> {
    if (--this.holders === 0) await this.duckdb.close();
  }
}

export function attach(duckdb: Workspace, path: string, name: string, mode: 'read' | 'write'): Promise<unknown> {
  const options = mode === 'read' ? 'type duckdb, read_only' : 'type duckdb';
  return duckdb.execute(`attach ${duckdb.dialect.quoteText(path)} as ${name} (${options})`);
}

async function readManifest(duckdb: Workspace, path: string): Promise<Manifest | Unreadable> {
  try {
    await attach(duckdb, path, CATALOG, 'read');
    const { rows } = await duckdb.execute(`select version, manifest from ${CATALOG}.${MANIFEST_TABLE}`);
    const [[version, manifest] = []] = rows;
    if (version === FORMAT_VERSION) return JSON.parse(String(manifest)) as Manifest;
    return {
      problem: `The copy's format is of version ${version}, and this release reads ${FORMAT_VERSION}.`,
      isCopy: true,
    };
  } catch (error) {
    const isOther = error instanceof DatabaseError && error.code === 'DATABASE_UNKNOWN_TABLE';
    const reason = isOther ? 'It is a database of another kind.' : (error as Error).message;
    return { problem: `${path} cannot be read as a local copy. ${reason}`, isCopy: false };
  }
}
