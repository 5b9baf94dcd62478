import type { Database } from '@cubewright/dialects';

/** What a role should see of the sample's Orders cube, from plain SQL and the rules in docs/roles.md alone. */

export interface Node {
  readonly name: string;
  readonly parent: Node | undefined;
  readonly children: Node[];
  /** Of its level. */
  readonly depth: number;
  /** A ragged hierarchy skips it. */
  readonly isSkipped: boolean;
}

export interface Tree {
  readonly name: string;
  readonly levels: readonly string[];
  readonly all: Node;
  readonly nodes: Node[];
}

export interface Fact {
  /** Its lowest member in each tree. */
  readonly leaves: readonly Node[];
  readonly revenue: number;
  readonly order: number;
}

export interface Limit {
  readonly top: number;
  readonly bottom: number;
  readonly policy: 'full' | 'partial' | 'hidden';
  readonly grants: readonly { readonly node: Node; readonly access: 'all' | 'none' }[];
}

const HIERARCHIES = [
  {
    name: 'Product',
    all: 'All Products',
    levels: ['Department', 'Category', 'Brand', 'Product'],
    key: 'product_id',
    sql: 'SELECT product_id, department, category_name, brand, product_name FROM product JOIN category USING (category_id)',
  },
  {
    name: 'Audience',
    all: 'All Audiences',
    levels: ['Segment', 'Birth Decade'],
    key: 'customer_id',
    sql: 'SELECT customer_id, segment, birth_year - birth_year % 10 FROM customer',
  },
  {
    name: 'Geography',
    all: 'World',
    levels: ['Country', 'Province', 'City', 'Store'],
    key: 'store_id',
    sql: 'SELECT store_id, country, province, city, store_name FROM store',
  },
  {
    name: 'Employee',
    all: 'All Employees',
    levels: ['Employee'],
    key: 'employee_id',
    sql: `WITH RECURSIVE chain AS (
        SELECT employee_id, employee_name AS path FROM employee WHERE manager_id IS NULL
        UNION ALL SELECT e.employee_id, path || '|' || employee_name FROM employee e JOIN chain ON manager_id = chain.employee_id)
      SELECT * FROM chain`,
  },
];

export async function readWorld(database: Database): Promise<{ trees: Tree[]; facts: Fact[] }> {
  const trees: Tree[] = [];
  const leaves: Map<unknown, Node>[] = [];
  for (const { name, all: allName, levels, sql } of HIERARCHIES) {
    const all: Node = { name: `[${name}].[${allName}]`, parent: undefined, children: [], depth: 0, isSkipped: false };
    const nodes = new Map([[all.name, all]]);
    const byKey = new Map<unknown, Node>();
    for (const [key, ...columns] of (await database.execute(sql)).rows) {
      const path = name === 'Employee' ? String(columns[0]).split('|') : columns;
      let parent = all;
      for (const [index, step] of path.entries()) {
        const unique = `${parent === all ? `[${name}]` : parent.name}.[${step ?? '#null'}]`;
        if (!nodes.has(unique)) {
          const isSkipped = name === 'Geography' && ((index === 1 && !step) || (index === 2 && step === path[1]));
          nodes.set(unique, {
            name: unique,
            parent,
            children: [],
            depth: Math.min(index + 1, levels.length),
            isSkipped,
          });
          parent.children.push(nodes.get(unique)!);
        }
        parent = nodes.get(unique)!;
      }
      byKey.set(key, parent);
    }
    trees.push({ name, levels: ['(All)', ...levels], all, nodes: [...nodes.values()] });
    leaves.push(byKey);
  }

  const sales = await database.execute(`SELECT revenue, order_id, ${HIERARCHIES.map(({ key }) => key)} FROM sales`);
  const facts = sales.rows.map(([revenue, order, ...keys]) => ({
    revenue: Number(revenue),
    order: Number(order),
    leaves: keys.map((key, index) => leaves[index]!.get(key)!),
  }));
  return { trees, facts };
}

function lineOf(node: Node | undefined): Node[] {
  return node === undefined ? [] : [node, ...lineOf(node.parent)];
}

export function isUnder(node: Node | undefined, top: Node): boolean {
  return node !== undefined && (node === top || isUnder(node.parent, top));
}

const MARK_ABOVE = {
  all: { unmarked: 'PATH', ALL: 'ALL', NONE: 'PATH', PATH: 'PATH', OPEN: 'OPEN' },
  none: { unmarked: 'OPEN', ALL: 'OPEN', NONE: 'PATH', PATH: 'PATH', OPEN: 'OPEN' },
} as const;

function judge({ top, bottom, grants }: Limit) {
  const isInBand = ({ depth }: Node) => depth >= top && depth <= bottom;
  const marks = new Map<Node, 'ALL' | 'NONE' | 'PATH' | 'OPEN'>();
  for (const { node, access } of grants) {
    for (const marked of marks.keys()) if (isUnder(marked, node)) marks.delete(marked);
    marks.set(node, access === 'all' ? 'ALL' : 'NONE');
    for (const above of lineOf(node.parent).filter(isInBand)) {
      marks.set(above, MARK_ABOVE[access][marks.get(above) ?? 'unmarked']);
    }
  }
  const isOpen = (node: Node) => {
    const nearest = lineOf(node).find((each) => marks.has(each));
    return nearest ? ['ALL', 'OPEN'].includes(marks.get(nearest)!) : grants.length === 0;
  };
  return {
    sees: (node: Node) => isInBand(node) && (marks.has(node) ? marks.get(node) !== 'NONE' : isOpen(node)),
    hasWhole: (node: Node) =>
      isOpen(node) && [...marks].every(([each, mark]) => mark === 'ALL' || !isUnder(each, node)),
  };
}

/** One tree under the union of some limits. With none, all of it is seen. */
export class View {
  readonly visible: Node[];
  /** Those that `.Members` gives: down to the first role's bottom level. */
  readonly listed: Node[];
  readonly policy: Limit['policy'];
  /** The members that have their true values. */
  readonly whole: Set<Node>;

  constructor(
    readonly tree: Tree,
    limits: readonly Limit[],
  ) {
    const roles = limits.map(judge);
    const any = (test: (role: (typeof roles)[0]) => boolean) => roles.length === 0 || roles.some(test);
    this.visible = tree.nodes.filter((node) => !node.isSkipped && any((role) => role.sees(node)));
    this.listed = this.visible.filter((node) => node.depth <= (limits[0]?.bottom ?? Infinity));
    this.whole = new Set(tree.nodes.filter((node) => any((role) => role.hasWhole(node))));
    const policies = ['full', 'partial', 'hidden'] as const;
    this.policy = policies.find((policy) => limits.some((limit) => limit.policy === policy)) ?? 'full';
  }

  /** The member at which a query that leaves the hierarchy out is answered. */
  get fallback(): Node {
    const above = lineOf(this.visible[0]).find((node) => this.visible.every((each) => isUnder(each, node)));
    return above ?? this.tree.all;
  }

  childrenOf(node: Node): Node[] {
    const children = (parent: Node): Node[] =>
      parent.children.flatMap((each) => (each.isSkipped ? children(each) : each));
    return children(node).filter((child) => this.visible.includes(child));
  }

  /** Whether the cell of `node` counts the facts of `leaf`. */
  counts(node: Node, leaf: Node): boolean {
    if (!isUnder(leaf, node)) return false;
    return this.policy === 'full' || this.whole.has(this.policy === 'partial' ? leaf : node);
  }
}
