import { nearestNames } from '@cubewright/mdx-parser';
import type { Engine, QueryOptions, RoleChoice } from '@cubewright/rolap';
import type { XmlaOptions, XmlaUser } from '../options.ts';
import { quote, XmlaError } from '../xmla-error.ts';

/** An engine as one request may use it. */
export interface Catalog {
  readonly name: string;
  readonly engine: Engine;
  /** For every call of the engine: they hold the role. */
  readonly options: QueryOptions;
  /** The names among which the client may choose. */
  readonly roles: readonly string[];
}

export interface CatalogsOptions extends Pick<QueryOptions, 'locale' | 'signal'> {
  readonly engines: XmlaOptions['catalogs'];
  readonly onUse: (engine: Engine) => void;
  readonly user: XmlaUser;
  readonly properties: ReadonlyMap<string, string>;
}

/** The only way from a request to an engine. A catalog that the user may not see is, to them, one that does not exist. */
export class Catalogs {
  readonly names: readonly string[];

  constructor(private readonly options: CatalogsOptions) {
    const { engines, user } = options;
    this.names = Object.keys(engines).filter((name) => !isEmpty(roleIn(user, name)));
  }

  /** That of the Catalog property, or else of the first; undefined if the user has no such catalog. */
  get currentName(): string | undefined {
    const wanted = this.options.properties.get('Catalog');
    if (wanted === undefined) return this.names[0];
    return this.names.includes(wanted)
      ? wanted
      : this.names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  }

  current(): Catalog {
    const name = this.currentName;
    if (name === undefined) {
      const wanted = this.options.properties.get('Catalog');
      if (wanted === undefined) throw new XmlaError('XMLA_UNKNOWN_CATALOG', 'There is no catalog.');
      const suggestions = nearestNames(wanted, this.names).map(quote);
      throw new XmlaError('XMLA_UNKNOWN_CATALOG', `There is no catalog ${quote(wanted)}.`, suggestions);
    }
    return this.open(name) ?? this.refuseRoles();
  }

  /** Those in which the user has the roles that the client chose. */
  all(): Catalog[] {
    const catalogs = this.names.flatMap((name) => this.open(name) ?? []);
    return catalogs.length === 0 && this.names.length > 0 ? this.refuseRoles() : catalogs;
  }

  private open(name: string): Catalog | undefined {
    const { engines, user, properties, locale, signal } = this.options;
    const engine = engines[name]!;
    this.options.onUse(engine);
    const given = roleIn(user, name);
    const held: readonly RoleChoice[] = [given ?? engine.schema.defaultRole ?? engine.roles].flat();
    const byName = new Map(held.map((role) => [typeof role === 'string' ? role : role.name, role]));

    const listed = properties.get('Roles');
    const chosen = listed === undefined ? undefined : splitRoles(listed, byName).map((each) => byName.get(each));
    if (chosen !== undefined && !chosen.every((role) => role !== undefined)) return undefined;
    const options = { role: chosen ?? given, attributes: user.attributes, locale, signal };
    return { name, engine, options, roles: [...byName.keys()] };
  }

  /** The same whether or not the schema has the role. */
  private refuseRoles(): never {
    const listed = quote(this.options.properties.get('Roles') ?? '');
    throw new XmlaError('ACCESS_ROLE_NOT_HELD', `The Roles property, ${listed}, names a role that is not yours.`);
  }
}

function splitRoles(listed: string, held: ReadonlyMap<string, RoleChoice>): string[] {
  return held.has(listed) ? [listed] : listed.split(',').map((name) => name.trim());
}

/** Undefined leaves it to the schema. An empty list, as for a catalog that the user's list lacks, opens nothing. */
function roleIn({ catalogs, role }: XmlaUser, catalog: string): QueryOptions['role'] {
  if (catalogs === undefined) return role;
  const entry = Object.hasOwn(catalogs, catalog) ? catalogs[catalog] : undefined;
  return entry === undefined ? [] : entry.role;
}

function isEmpty(role: QueryOptions['role']): boolean {
  return role === null || (Array.isArray(role) && role.length === 0);
}
