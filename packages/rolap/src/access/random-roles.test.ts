import { openSample, sampleSchema } from '@cubewright/sample';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { type Fact, isUnder, type Limit, type Node, readWorld, type Tree, View } from '../../test/role-oracle.ts';
import { createEngine, type Engine, type RoleInput } from '../index.ts';

const RUNS = Number(process.env.CUBEWRIGHT_TEST_RUNS ?? 40);

const database = useDatabase(() => openSample({ size: 600 }));
let trees: Tree[];
let facts: Fact[];
/** Every role shares these, and so their caches. */
let engines: Engine[];

beforeAll(async () => {
  ({ trees, facts } = await readWorld(database()));
  const settings = [{}, { sparseEvaluation: 'always' as const }];
  engines = await Promise.all(
    settings.map((each) => createEngine({ schema: sampleSchema, database: database(), settings: each })),
  );
  return () => Promise.all(engines.map((engine) => engine.close()));
});

/** Draws from a list of numbers that the seed has chosen. */
class Dice {
  constructor(private readonly numbers: Iterator<number>) {}

  below(bound: number): number {
    return this.numbers.next().value % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

function randomLimit(tree: Tree, dice: Dice): Limit {
  const grants: Limit['grants'][number][] = [];
  for (let count = dice.pick([0, 1, 2, 2, 3, 4, 5]); count > 0; count--) {
    // Grants near each other are the ones that interact.
    let node = dice.pick([tree.all, ...grants.flatMap((grant) => [grant.node, grant.node.parent ?? tree.all])]);
    for (let steps = dice.below(4); (steps > 0 || node.isSkipped) && node.children.length > 0; steps--) {
      node = dice.pick(node.children);
    }
    grants.push({ node, access: dice.pick(['all', 'all', 'none']) });
  }
  const last = tree.levels.length - 1;
  const top = Math.min(last, dice.pick([0, 0, 0, 1, 2]));
  const bottom = Math.max(top, last - dice.pick([0, 0, 0, 1, 2]));
  return { top, bottom, policy: dice.pick(['full', 'partial', 'partial', 'hidden']), grants };
}

function roleOf(limits: ReadonlyMap<Tree, Limit>): RoleInput {
  const hierarchyGrants = Array.from(limits, ([{ name, levels }, { top, bottom, policy, grants }]) => ({
    hierarchy: `[${name}]`,
    access: 'custom' as const,
    topLevel: `[${name}].[${levels[top]}]`,
    bottomLevel: `[${name}].[${levels[bottom]}]`,
    rollupPolicy: policy,
    memberGrants: grants.map(({ node, access }) => ({ member: node.name, access })),
  }));
  return {
    name: 'R',
    schemaGrants: [{ access: 'none', cubeGrants: [{ cube: 'Orders', access: 'all', hierarchyGrants }] }],
  };
}

/** A set, and the members that it must give where the oracle knows them all. */
function randomSet(view: View, dice: Dice): { set: string; expected?: Node[] } {
  const { name, levels } = view.tree;
  const depth = dice.below(levels.length);
  const level = `[${name}].[${levels[depth]}]`;
  const a = dice.pick(view.visible);
  const b = dice.pick(view.visible.filter((node) => node.depth === a.depth));
  return dice.pick([
    { set: `[${name}].Members`, expected: view.listed },
    { set: `${level}.Members`, expected: view.listed.filter((node) => node.depth === depth) },
    { set: `${a.name}.Children`, expected: view.childrenOf(a) },
    { set: `Order([${name}].Members, [Measures].[Revenue])`, expected: view.listed },
    { set: `${a.name} : ${b.name}` },
    { set: `Descendants(${a.name}, ${level}, SELF_BEFORE_AFTER)` },
    { set: `Ascendants(${a.name})` },
    { set: `${a.name}.Siblings` },
    { set: `{${a.name}.Lead(1), ${a.name}.Lag(2), ${a.name}.Parent, ${a.name}.LastChild, ${a.name}.FirstSibling}` },
    { set: `{[${name}].CurrentMember, [${name}].DefaultMember, Ancestor(${a.name}, ${level})}` },
    { set: `TopCount(${level}.Members, 3, [Measures].[Revenue])` },
    { set: `Generate(${level}.Members, {[${name}].CurrentMember.Parent})` },
    { set: `DrilldownLevel(DrilldownLevel({[${name}].DefaultMember}))` },
  ]);
}

async function holds(dice: Dice): Promise<void> {
  const first = dice.pick(trees);
  const second = dice.pick(trees.filter((tree) => tree !== first));
  const limited = dice.pick([[first], [first], [first, second]]);
  const roles = dice
    .pick([[0], [0], [0, 1]])
    .map(() => new Map(limited.map((tree) => [tree, randomLimit(tree, dice)])));
  const views = trees.map(
    (tree) =>
      new View(
        tree,
        roles.flatMap((role) => role.get(tree) ?? []),
      ),
  );
  const engine = dice.pick(engines);
  const options = { role: roles.map(roleOf) };
  const [view, other] = [first, second].map((tree) => views[trees.indexOf(tree)]!) as [View, View];

  const hidden = first.nodes.filter((node) => !node.isSkipped && !view.visible.includes(node));
  if (hidden.length > 0) {
    const naming = engine.query(`SELECT {${dice.pick(hidden).name}} ON 0 FROM Orders`, options);
    await expect(naming, JSON.stringify(options)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  }
  if (view.visible.length === 0 || other.visible.length === 0) return;

  for (const [shown, sliced] of [
    [view, other],
    [other, view],
  ] as const) {
    const { set, expected } = randomSet(shown, dice);
    const chosen = dice.pick([[], [0], [0, 1]]).map(() => dice.pick(sliced.visible));
    const list = `{${chosen.map((node) => node.name)}}`;
    const isSubselect = chosen.length > 0 && dice.below(4) === 0;
    const from = isSubselect
      ? `(SELECT ${list} ON 0 FROM Orders)`
      : `Orders ${chosen.length > 0 ? `WHERE ${list}` : ''}`;
    const nonEmpty = dice.pick(['', 'NON EMPTY']);
    const mdx = `SELECT {[Measures].[Revenue], [Measures].[Orders]} ON 0, ${nonEmpty} ${set} ON 1 FROM ${from}`;
    const story = `${mdx}\n${JSON.stringify(options)}`;

    const factsAt = (node: Node): Fact[] => {
      const current = views.map((each) => (each === shown ? [node] : [each.fallback]));
      if (chosen.length > 0 && !isSubselect) current[views.indexOf(sliced)] = chosen;
      return facts.filter(
        ({ leaves }) =>
          views.every((each, index) => current[index]!.some((member) => each.counts(member, leaves[index]!))) &&
          (!isSubselect || chosen.some((member) => isUnder(leaves[views.indexOf(sliced)], member))),
      );
    };

    const result = await engine.query(mdx, { ...options, memberProperties: ['CHILDREN_CARDINALITY'] });
    const axis = result.axes[1]!;
    const nodes = axis.tuples.map(([member], row) => {
      const node = shown.visible.find(({ name }) => name === member!.uniqueName);
      expect(node, `${member!.uniqueName} is hidden: ${story}`).toBeDefined();
      const under = factsAt(node!);
      const orders = new Set(under.map(({ order }) => order)).size;
      expect(result.cell([1, row]).value, `${node!.name}: ${story}`).toBe(orders === 0 ? null : orders);
      expect(Number(result.cell([0, row]).value), story).toBeCloseTo(revenueOf(under), 4);
      expect(axis.property(member!, 'CHILDREN_CARDINALITY'), story).toBe(shown.childrenOf(node!).length);
      return node!;
    });
    const kept = expected?.filter((node) => !nonEmpty || factsAt(node).length > 0);
    if (kept) expect(nodes.map(({ name }) => name).sort(), story).toEqual(kept.map(({ name }) => name).sort());
    if (nodes.length === 0) continue;

    const row = dice.below(nodes.length);
    const { rows, columns } = await engine.drillthrough(mdx, { ...options, cell: [0, row] });
    // Under the full policy a boss's own rows count, and can be seen, though some of the staff cannot.
    const isSeen = ({ whole, policy, visible, tree }: View, leaf: Node): boolean =>
      whole.has(leaf) || (tree.name === 'Employee' && policy === 'full' && visible.includes(leaf));
    const seen = factsAt(nodes[row]!).filter(({ leaves }) =>
      views.every((each, index) => isSeen(each, leaves[index]!)),
    );
    const drilled = rows.map((values) => Number(values.at(-1)));
    expect(drilled.sort(), `row ${row}: ${story}`).toEqual(seen.map(({ revenue }) => revenue).sort());
    for (const [index, { tree, visible }] of views.entries()) {
      for (const [depth, level] of tree.levels.entries()) {
        if (tree.name === 'Employee' || !columns.some(({ name }) => name === level)) continue;
        const names = new Set(
          seen.map(({ leaves }) => tree.nodes.find((n) => n.depth === depth && isUnder(leaves[index], n))!),
        );
        expect(
          [...names].filter((node) => !node.isSkipped && !visible.includes(node)),
          story,
        ).toHaveLength(0);
      }
    }
  }
}

function revenueOf(some: readonly Fact[]): number {
  return some.reduce((sum, { revenue }) => sum + revenue, 0);
}

test('random roles see their members, totals and rows, and no others', { timeout: RUNS * 2000 }, async () => {
  const numbers = fc.noBias(fc.infiniteStream(fc.nat()));
  await fc.assert(
    fc.asyncProperty(numbers, (stream) => holds(new Dice(stream))),
    { seed: 4, numRuns: RUNS, endOnFailure: true },
  );
});
