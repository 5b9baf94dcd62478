/**
 * Users reload before the catalogs do, and whether or not those load. But no role means all of a schema, and one edit may
 * take Ada's roles away and give the catalog `roles`, or its schema a `defaultRole`. So whoever would come to have no role
 * in a catalog that is out of date is *held back* from it until it loads.
 */
import type { ServedCatalog } from '../catalogs/served-catalog.ts';
import type { Rights } from '../plan/rights.ts';
import { type Visitor, visitorOf } from './visitor.ts';

/** A user's name, a grant's key, or undefined for the anonymous. */
export type Who = string | undefined;

/** Where those of the configuration stand in one catalog. */
interface Standing {
  /** They have roles, or had since it last loaded. */
  readonly restricted: Set<Who>;
  /** They are let in with none. */
  readonly unrestricted: Set<Who>;
  readonly heldBack: Set<Who>;
}

export class HeldBack {
  private readonly standings: ReadonlyMap<string, Standing>;

  constructor(people: ReadonlyMap<Who, Rights>, served: readonly ServedCatalog[], previous: HeldBack | undefined) {
    this.standings = new Map(
      served.map((catalog) => [catalog.name, standingIn(catalog, people, previous?.standings.get(catalog.name))]),
    );
  }

  /** Takes away the catalogs in which the visitor has no role and is held back, as any of those that they came in as. */
  apply(visitor: Visitor, cameAs: readonly Who[] = [visitor.name]): Visitor {
    const catalogs = Object.entries(visitor.catalogs).filter(
      ([name, { role }]) => role !== undefined || !cameAs.some((who) => this.standings.get(name)!.heldBack.has(who)),
    );
    return { ...visitor, catalogs: Object.fromEntries(catalogs) };
  }
}

function standingIn(catalog: ServedCatalog, people: ReadonlyMap<Who, Rights>, before: Standing | undefined): Standing {
  const restricted = new Set(catalog.outdated ? before?.restricted : []);
  const unrestricted = new Set<Who>();
  const heldBack = new Set<Who>();
  for (const [who, rights] of people) {
    const [access] = Object.values(visitorOf(who, rights, [catalog]).catalogs);
    if (access === undefined) continue;
    const mayAwaitRoles = catalog.outdated === 'roles' && !before?.unrestricted.has(who);
    if (access.role !== undefined) restricted.add(who);
    else if (restricted.has(who) || mayAwaitRoles) heldBack.add(who);
    else unrestricted.add(who);
  }
  return { restricted, unrestricted, heldBack };
}
