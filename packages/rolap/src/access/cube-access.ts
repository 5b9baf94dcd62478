import {
  browseCube,
  type Dimension,
  type Hierarchy,
  type Level,
  type Member,
  type MemberAccess,
  type StatementOptions,
} from '@cubewright/calc/internal';
import { HierarchyAccess } from './hierarchy-access.ts';
import { Marks, type ResolvedGrant } from './marks.ts';
import { type CubeRules, type CustomRule, invalidRole } from './rules.ts';

type SlotAccess = 'all' | 'none' | HierarchyAccess;

/** What the roles of one request may see of one cube. It holds members, so it is good for one statement. */
export class CubeAccess {
  /** The hierarchies that are seen in part, without Measures. */
  readonly limited: readonly HierarchyAccess[];

  constructor(private readonly slots: readonly SlotAccess[]) {
    this.limited = slots.slice(1).filter((slot) => typeof slot !== 'string');
  }

  of({ slot }: Pick<Hierarchy, 'slot'>): SlotAccess {
    return this.slots[slot]!;
  }

  canSee(element: Dimension | Hierarchy | Level | Member): boolean {
    if (element.kind === 'dimension') return element.hierarchies.some((hierarchy) => this.canSee(hierarchy));
    const access = this.of(element.kind === 'level' ? element.hierarchy : element);
    if (typeof access === 'string' || element.kind === 'hierarchy') return access !== 'none';
    if (element.kind === 'level') return access.reaches(element);

    const member = element.detail?.original ?? element;
    const isOfStatement = member.isNull || member.isStandIn || member.detail?.calculation?.scope === 'query';
    return isOfStatement || access.shows(member);
  }

  to(member: Member): MemberAccess {
    if (this.canSee(member)) return 'visible';
    const access = this.of(member);
    return typeof access === 'string' || member.isMeasure || access.isAboveRoots(member) ? 'readable' : 'denied';
  }
}

/** Unites what some roles say of a cube, hierarchy by hierarchy. Undefined when they hide nothing. */
export async function resolveAccess(
  roles: readonly CubeRules[],
  unrestricted: StatementOptions,
  ignoresMissing: boolean,
): Promise<CubeAccess | undefined> {
  const { hierarchies } = unrestricted.cube;
  const united = hierarchies.map(({ slot }) => {
    const rules = roles.map((role) => role[slot]!);
    return rules.includes('all') ? 'all' : rules.filter((rule) => typeof rule !== 'string');
  });
  if (united.every((rules) => rules === 'all')) return undefined;

  const found = await findGranted(
    united.flatMap((rules) => (rules === 'all' ? [] : rules)),
    unrestricted,
  );
  const marksOf = (rule: CustomRule): Marks => new Marks(rule, existingGrants(rule, found.get(rule)!, ignoresMissing));
  return new CubeAccess(
    united.map((rules, slot) => {
      if (rules === 'all') return rules;
      if (rules.length === 0) return 'none';
      const first = roles[0]![slot]!;
      const listedDepth = typeof first === 'string' ? Number.POSITIVE_INFINITY : first.bottom;
      return new HierarchyAccess(hierarchies[slot]!, rules.map(marksOf), listedDepth);
    }),
  );
}

/** For each rule, the member of each of its member grants, if its hierarchy has it. They all load together. */
export async function findGranted(
  rules: readonly CustomRule[],
  unrestricted: StatementOptions,
): Promise<Map<CustomRule, (Member | undefined)[]>> {
  const names = [...new Set(rules.flatMap(({ grant }) => grant.memberGrants.map(({ member }) => member)))];
  const members = names.length === 0 ? [] : await browseCube({ ...unrestricted, namesGrants: true }).find(names);
  const byName = new Map(names.map((name, index) => [name, members[index] as Member | undefined]));
  return new Map(
    rules.map((rule) => [
      rule,
      rule.grant.memberGrants.map(({ member: name }) => {
        const member = byName.get(name);
        return member?.hierarchy === rule.hierarchy ? member : undefined;
      }),
    ]),
  );
}

/** A grant of a missing member opens nothing. A denial of one is refused: a slip in its name would leave it open. */
function existingGrants(
  { role, grant }: CustomRule,
  members: readonly (Member | undefined)[],
  ignoresMissing: boolean,
): ResolvedGrant[] {
  return grant.memberGrants.flatMap(({ access }, index) => {
    const member = members[index];
    if (member !== undefined) return [{ member, access }];
    if (access === 'all' || ignoresMissing) return [];
    // The member goes unnamed, as whoever reads this may not know of it.
    throw invalidRole(
      { name: role },
      `member grant ${index + 1} on ${grant.hierarchy} denies a member that is missing`,
    );
  });
}
