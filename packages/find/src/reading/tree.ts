// A file's syntax tree, and what every reader of it asks.

import { parse, type ParserPlugin } from '@babel/parser';
import type * as Syntax from '@babel/types';

export type Node = Syntax.Node;
export type Member = Syntax.MemberExpression | Syntax.OptionalMemberExpression;
export type Call = Syntax.CallExpression | Syntax.OptionalCallExpression;
export type Tree = Syntax.Program & { readonly text: string };

type Linked = Node & { parent?: Node; last?: Linked; previous?: Linked | undefined };

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}

export function parseTree(path: string, text: string): Tree | undefined {
  // In a `.ts` file, `<T>x` is a cast and no tag.
  const tags: ParserPlugin[] = /\.[cm]?ts$/.test(path) ? [] : ['jsx'];
  const types = isTypeScript(path) ? 'typescript' : 'flow';
  try {
    const { program } = parse(text, {
      sourceType: 'unambiguous',
      plugins: [...tags, types, 'decorators', 'decoratorAutoAccessors'],
      errorRecovery: true,
      attachComment: false,
    });
    link(program);
    return Object.assign(program, { text });
  } catch {
    return undefined;
  }
}

/** Tells every node its parent, its last child and the child before it. */
function link(program: Linked): void {
  const waiting: Linked[] = [program];
  const adopt = (parent: Linked, child: unknown): void => {
    // Links to other nodes lead to ones that have a parent already, or to the program.
    if (!isNode(child) || child.parent !== undefined || child === program) return;
    child.parent = parent;
    child.previous = parent.last;
    parent.last = child;
    waiting.push(child);
  };
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    for (const value of Object.values(node) as unknown[]) {
      if (Array.isArray(value)) for (const item of value) adopt(node, item);
      else adopt(node, value);
    }
  }
}

/** `root` and the nodes in it, each before those that it holds, less any that `enters` refuses. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = (): boolean => true): Node[] {
  const nodes: Node[] = [];
  const waiting: Linked[] = [root];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    nodes.push(node);
    for (let child = node.last; child !== undefined; child = child.previous) {
      if (enters(child)) waiting.push(child);
    }
  }
  return nodes;
}

function isNode(value: unknown): value is Linked {
  return typeof (value as Partial<Node> | null)?.type === 'string';
}

/** The nodes around a place, the outermost first. */
export function nodesAt(tree: Tree, line: number, column: number): Node[] {
  return nodesIn(tree, ({ loc }: Node): boolean => {
    const { start, end } = loc as Syntax.SourceLocation;
    // A column counts from 1, so one that follows a byte-order mark is still in reach.
    const hasBegun = start.line < line || (start.line === line && start.column < column);
    return hasBegun && (line < end.line || (line === end.line && column <= end.column + 1));
  });
}

/** The one node on a line that passes a test. Some source maps, such as webpack's, say no more. */
export function onlyOn(tree: Tree, line: number, test: (node: Node) => unknown): Node | undefined {
  const found = nodesIn(tree, (node: Node): boolean => spansLine(node, line)).filter(
    (node: Node): boolean => !!test(node) && placeOf(node).line === line,
  );
  return found.length === 1 ? found[0] : undefined;
}

/** The program is its own parent. */
export function parentOf(node: Linked): Node {
  return node.parent ?? node;
}

/** The nearest node around this one that passes the test, or else the program. */
export function around(node: Node, test: (outer: Node) => boolean): Node {
  let outer = parentOf(node);
  while (outer.type !== 'Program' && !test(outer)) outer = parentOf(outer);
  return outer;
}

export function treeOf(node: Node): Tree {
  return around(node, (): boolean => false) as Tree;
}

export function rangeOf(node: Node): [start: number, end: number] {
  return [node.start ?? 0, node.end ?? 0];
}

export function holds(outer: Node, inner: Node): boolean {
  return rangeOf(outer)[0] <= rangeOf(inner)[0] && rangeOf(inner)[1] <= rangeOf(outer)[1];
}

export function textOf(node: Node): string {
  return treeOf(node).text.slice(...rangeOf(node));
}

export function isMember(node: Node | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

export function isCall(node: Node | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isFunction(node: Node): node is Syntax.Function {
  return 'params' in node && 'body' in node;
}

export function isEmptyArray(node: Node): boolean {
  return node.type === 'ArrayExpression' && node.elements.length === 0;
}

/** Whether a member is `a[i]`, and neither `a.b` nor `a['b']`. */
export function isBrackets(node: Node | undefined): node is Member & { computed: true } {
  return isMember(node) && keyOf(node) === undefined;
}

/** The name of a member, of a field or of a property, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'StringLiteral') return key.value;
  if (key?.type === 'PrivateName') return `#${key.id.name}`;
  return key?.type === 'Identifier' && !('computed' in node && node.computed)
    ? key.name
    : undefined;
}

/** `f` for both `f()` and `a.f()`. */
export function calleeOf(node: Node | undefined): string | undefined {
  if (!isCall(node)) return undefined;
  return node.callee.type === 'Identifier' ? node.callee.name : keyOf(node.callee);
}

/** `a` for `a.f()`. */
export function receiverOf(node: Node | undefined): Node | undefined {
  return isCall(node) && isMember(node.callee) ? node.callee.object : undefined;
}

/** Whether a node only tells TypeScript about the expression in it. */
export function isCast(node: Node): node is Node & { expression: Node } {
  return /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type);
}

/** What sets a node apart: a method's name, as in a stack, the index in brackets, or its start. */
export function placeOf(node: Node): { line: number; column: number } {
  const member = isCall(node) ? node.callee : node;
  const marked = isMember(member) ? member.property : node;
  const { line, column } = (marked.loc as Syntax.SourceLocation).start;
  return { line, column: column + 1 };
}

export function spansLine(node: Node, line: number): boolean {
  const { start, end } = node.loc as Syntax.SourceLocation;
  return start.line <= line && line <= end.line;
}
