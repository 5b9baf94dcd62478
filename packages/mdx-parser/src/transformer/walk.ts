import { isStatement } from '../statement-kinds.ts';
import type { Expression, Formula, Statement } from '../syntax-tree.ts';
import { childrenOf, mapChildren, type WalkedNode } from './map-children.ts';

/**
 * Every statement, formula and expression in a tree of any depth, each before its children. The names that a statement
 * declares or lists (of formulas, aliases, cubes and properties) are not expressions, and are not visited.
 */
export function* walk(root: WalkedNode): Generator<WalkedNode, void, undefined> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/**
 * A tree with each expression replaced, children before their parent. What `replace` returns is not visited again.
 * The tree given is not changed, and the parts in which nothing was replaced are shared with it.
 */
export function rewrite(root: Expression, replace: (expression: Expression) => Expression): Expression;
export function rewrite<Root extends Statement | Formula>(
  root: Root,
  replace: (expression: Expression) => Expression,
): Root;
export function rewrite(root: WalkedNode, replace: (expression: Expression) => Expression): WalkedNode {
  const results: WalkedNode[] = [];
  for (const [node, children] of childrenFirst(root)) {
    const rewritten = results.splice(results.length - children.length);
    const unchanged = rewritten.every((child, index) => child === children[index]);
    let next = 0;
    const rebuilt = unchanged ? node : mapChildren(node, <Child>(): Child => rewritten[next++] as Child);
    results.push(isExpression(rebuilt) ? replace(rebuilt) : rebuilt);
  }
  return results[0]!;
}

function childrenFirst(root: WalkedNode): [node: WalkedNode, children: WalkedNode[]][] {
  const visited: [WalkedNode, WalkedNode[]][] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = childrenOf(node);
    visited.push([node, children]);
    for (const child of children) pending.push(child);
  }
  return visited.reverse();
}

function isExpression(node: WalkedNode): node is Expression {
  return !isStatement(node) && node.kind !== 'member' && node.kind !== 'set';
}
