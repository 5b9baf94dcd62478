import { type Formula, parseStatement, print } from '@cubewright/mdx-parser';
import type { SessionHeader } from '../request/read-request.ts';
import { XmlaError } from '../xmla-error.ts';
import type { Definitions, Subcube } from './definitions.ts';
import type { SessionKey, SessionStore } from './session-store.ts';

/** CREATE statements, by catalog and cube. The members and sets in force are those after the last subcube. */
interface State {
  readonly version: 1;
  readonly cubes: Record<string, string[]>;
}

const MAX_STATE_LENGTH = 100_000;

/** A session as one request sees it. */
export class Session {
  private constructor(
    private readonly store: SessionStore,
    readonly key: SessionKey,
    private readonly state: State,
  ) {}

  static async open(store: SessionStore, header: SessionHeader, userName: string | undefined): Promise<Session> {
    const owner = JSON.stringify(userName ?? null);
    const key = { owner, id: header.action === 'begin' ? await store.begin(owner) : header.id };
    const stored = header.action === 'begin' ? '' : await store.read(key);
    if (stored === null) throw new XmlaError('XMLA_UNKNOWN_SESSION', 'The session has ended or does not exist.');
    return new Session(store, key, stored === '' ? { version: 1, cubes: {} } : JSON.parse(stored));
  }

  definitions(catalog: string, cube: string): Definitions {
    let formulas: Formula[] = [];
    const subcubes: Subcube[] = [];
    for (const text of this.state.cubes[cubeKey(catalog, cube)] ?? []) {
      const statement = parseStatement(text);
      if (statement.kind === 'create') formulas.push(...statement.formulas);
      if (statement.kind !== 'create-subcube') continue;
      subcubes.push({ select: statement.select, formulasBefore: formulas });
      formulas = [];
    }
    return { formulas, subcubes };
  }

  async define(catalog: string, cube: string, { formulas, subcubes }: Definitions): Promise<void> {
    // With the cube's name before it, the first segment of a formula's own name is never taken for one.
    const name = { kind: 'name', text: cube, quoted: true } as const;
    const create = (formula: Formula): string => print({ kind: 'create', cube: name, formulas: [formula] });
    const statements = [
      ...subcubes.flatMap(({ select, formulasBefore }) => [
        ...formulasBefore.map(create),
        print({ kind: 'create-subcube', cube: name, select }),
      ]),
      ...formulas.map(create),
    ];
    const cubes = { ...this.state.cubes, [cubeKey(catalog, cube)]: statements };
    const stored = JSON.stringify({ ...this.state, cubes });
    if (stored.length > MAX_STATE_LENGTH) {
      const message = `A session's members, sets and subcubes may not pass ${MAX_STATE_LENGTH} characters. Drop some.`;
      throw new XmlaError('LIMIT_SESSION_SIZE', message);
    }
    await this.store.write(this.key, stored);
  }

  end(): Promise<void> {
    return this.store.end(this.key);
  }
}

function cubeKey(catalog: string, cube: string): string {
  return JSON.stringify([catalog, cube.toLowerCase()]);
}
