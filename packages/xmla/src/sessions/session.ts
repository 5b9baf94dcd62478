import { type Formula, type Identifier, parseStatement, print } from '@cubewright/mdx-parser';
import type { SessionHeader } from '../request/read-request.ts';
import { XmlaError } from '../xmla-error.ts';
import type { SessionKey, SessionStore } from './session-store.ts';

/** A session's members and sets, as CREATE statements, by catalog and cube. */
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

  formulas(catalog: string, cube: string): Formula[] {
    const statements = (this.state.cubes[cubeKey(catalog, cube)] ?? []).map((text) => parseStatement(text));
    return statements.flatMap((statement) => (statement.kind === 'create' ? statement.formulas : []));
  }

  async setFormulas(catalog: string, cube: string, formulas: readonly Formula[]): Promise<void> {
    // With the cube's name before it, the first segment of a formula's own name is never taken for one.
    const name = { kind: 'name', text: cube, quoted: true } as const;
    const statements = formulas.map((formula) => print({ kind: 'create', cube: name, formulas: [formula] }));
    const cubes = { ...this.state.cubes, [cubeKey(catalog, cube)]: statements };
    const stored = JSON.stringify({ ...this.state, cubes });
    if (stored.length > MAX_STATE_LENGTH) {
      const message = `A session's members and sets may not pass ${MAX_STATE_LENGTH} characters. Drop some.`;
      throw new XmlaError('LIMIT_SESSION_SIZE', message);
    }
    await this.store.write(this.key, stored);
  }

  end(): Promise<void> {
    return this.store.end(this.key);
  }
}

/** Equal for two spellings of one formula's name. */
export function formulaKey({ kind, name }: { kind: Formula['kind']; name: Identifier }): string {
  const texts = name.segments.map((segment) => (segment.kind === 'name' ? segment.text : print(segment)));
  return JSON.stringify([kind, ...texts]).toLowerCase();
}

/** The formulas of `older` that `newer` does not define again, and then `newer`. */
export function overlay(older: readonly Formula[], newer: readonly Formula[]): Formula[] {
  const redefined = new Set(newer.map(formulaKey));
  return [...older.filter((formula) => !redefined.has(formulaKey(formula))), ...newer];
}

function cubeKey(catalog: string, cube: string): string {
  return JSON.stringify([catalog, cube.toLowerCase()]);
}
