import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import type { Model, Role } from '../model/index.ts';
import type { RoleInput } from '../schema-files.ts';
import { readRole } from '../translate/roles.ts';
import { type CubeRules, rulesOf } from './rules.ts';

/** The name of one of the schema's roles, or a role built in code. */
export type RoleChoice = string | RoleInput;

/** The rules of each role that opens a cube. Undefined when the request has no role, and so sees everything. */
export type Rights = ((model: CubeModel) => readonly CubeRules[]) | undefined;

/** A role that is no union: the cubes that it opens. */
type PlainRole = ReadonlyMap<CubeModel, CubeRules>;

/** The schema's roles. A role built in code is read for its one request, and nothing of it is kept. */
export class RoleBook {
  private readonly named = new Map<string, readonly PlainRole[]>();

  constructor(
    private readonly schema: Model,
    private readonly cubes: readonly CubeModel[],
  ) {
    for (const role of schema.roles) this.named.set(role.name, this.flatten(role));
  }

  get names(): string[] {
    return [...this.named.keys()];
  }

  /** What the schema's roles say of a cube. */
  rulesFor(model: CubeModel): CubeRules[] {
    return opening(model, new Set([...this.named.values()].flat()));
  }

  /** A role that is built in code may have no name. */
  namesOf(given: RoleChoice | readonly RoleChoice[] | undefined): string[] | undefined {
    const chosen = given === undefined ? this.schema.defaultRole : given;
    if (chosen === undefined) return undefined;
    return [chosen].flat().flatMap((choice) => (typeof choice === 'string' ? choice : (choice.name ?? [])));
  }

  rightsOf(given: RoleChoice | readonly RoleChoice[] | undefined): Rights {
    const chosen = given === undefined ? this.schema.defaultRole : given;
    if (chosen === undefined) return undefined;
    const choices: readonly RoleChoice[] = Array.isArray(chosen) ? chosen : [chosen];
    if (choices.length === 0) {
      throw new EngineError({ code: 'ACCESS_NO_ROLE', message: 'The list of roles is empty, so nothing may be seen.' });
    }
    const roles = new Set(
      choices.flatMap((choice) => (typeof choice === 'string' ? this.find(choice) : this.flatten(readRole(choice)))),
    );
    return (model) => opening(model, roles);
  }

  private flatten(role: Role): readonly PlainRole[] {
    if (role.union === undefined) return [rulesOf(role, this.cubes, this.schema)];
    return [...new Set(role.union.flatMap((name) => this.find(name)))];
  }

  private find(name: string): readonly PlainRole[] {
    const roles = this.named.get(name);
    if (roles !== undefined) return roles;
    // No suggestions: whoever has no role yet may not learn which there are.
    throw new EngineError({ code: 'ACCESS_UNKNOWN_ROLE', message: `The schema has no role ${JSON.stringify(name)}.` });
  }
}

function opening(model: CubeModel, roles: ReadonlySet<PlainRole>): CubeRules[] {
  return Array.from(roles, (role) => role.get(model)).filter((rules) => rules !== undefined);
}
