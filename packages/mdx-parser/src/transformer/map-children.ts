import type { Expression, Formula, Statement } from '../syntax-tree.ts';

/** The nodes that {@link walk} visits. */
export type WalkedNode = Statement | Formula | Expression;

type Replace = <Child extends WalkedNode>(child: Child) => Child;

/** A copy of a node with each child replaced, in the order in which they are printed. A leaf is not copied. */
export function mapChildren(node: WalkedNode, replace: Replace): WalkedNode {
  switch (node.kind) {
    case 'call':
      return { ...node, args: node.args.map(replace) };
    case 'cast':
    case 'alias':
      return { ...node, operand: replace(node.operand) };
    case 'case':
      return {
        ...node,
        ...(node.subject && { subject: replace(node.subject) }),
        branches: node.branches.map(({ when, result }) => ({ when: replace(when), result: replace(result) })),
        ...(node.otherwise && { otherwise: replace(node.otherwise) }),
      };
    case 'member':
    case 'set':
      return {
        ...node,
        expression: replace(node.expression),
        ...(node.properties && {
          properties: node.properties.map((property) => ({ ...property, value: replace(property.value) })),
        }),
      };
    case 'select':
      return {
        ...node,
        formulas: node.formulas.map(replace),
        axes: node.axes.map((axis) => ({
          ...axis,
          expression: replace(axis.expression),
          ...(axis.having && { having: replace(axis.having) }),
        })),
        from: node.from.kind === 'select' ? replace(node.from) : node.from,
        ...(node.slicer && { slicer: replace(node.slicer) }),
      };
    case 'drillthrough':
      return { ...node, select: replace(node.select), returns: node.returns.map(replace) };
    case 'create':
      return { ...node, formulas: node.formulas.map(replace) };
    case 'create-subcube':
      return { ...node, select: replace(node.select) };
    default:
      return node;
  }
}

export function childrenOf(node: WalkedNode): WalkedNode[] {
  const children: WalkedNode[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}
