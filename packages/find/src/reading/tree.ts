// A file's syntax tree, and what every reader of it asks.

import { parse, type ParserPlugin } from '@babel/parser';
import type * as Syntax from '@babel/types';

export type Node = Syntax.Node;
export type Member = Syntax.MemberExpression | Syntax.OptionalMemberExpression;
export type Call = Syntax.CallExpression | Syntax.OptionalCallExpression;

export class Tree {
  /** Each comes before those that it holds. The first is the program. */
  readonly nodes: Node[] = [];
  private readonly parents: Map<Node, Node> = new Map();
  private readonly text: string;

  constructor(program: Node, text: string) {
    this.text = text;
    this.add(program);
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The nearest node around this one that passes the test, or else the program. */
  around(node: Node, test: (outer: Node) => boolean): Node {
    const parent = this.parentOf(node);
    return parent === undefined ? node : test(parent) ? parent : this.around(parent, test);
  }

  textOf(node: Node): string {
    return this.text.slice(node.start ?? 0, node.end ?? 0);
  }

  private add(node: Node): void {
    this.nodes.push(node);
    for (const child of Object.values(node).flat() as (Partial<Node> | null | undefined)[]) {
      if (typeof child?.type !== 'string') continue;
      this.parents.set(child as Node, node);
      this.add(child as Node);
    }
  }
}

export function parseTree(path: string, text: string): Tree | undefined {
  // In a `.ts` file, `<T>x` is a cast and no tag.
  const dialect: ParserPlugin[] = /\.[cm]?ts$/.test(path)
    ? ['typescript']
    : ['jsx', path.endsWith('.tsx') ? 'typescript' : 'flow'];
  try {
    const { program } = parse(text, {
      sourceType: 'unambiguous',
      plugins: [...dialect, 'decorators', 'decoratorAutoAccessors'],
      errorRecovery: true,
      attachComment: false,
    });
    return new Tree(program, text);
  } catch {
    return undefined;
  }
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

/** Where the engine places a node: a method's call at its name, and all else at its start. */
export function placeOf(node: Node): { line: number; column: number } {
  const marked = isCall(node) && isMember(node.callee) ? node.callee.property : node;
  const { line, column } = (marked.loc as Syntax.SourceLocation).start;
  return { line, column: column + 1 };
}

export function spansLine(node: Node, line: number): boolean {
  const { start, end } = node.loc as Syntax.SourceLocation;
  return start.line <= line && line <= end.line;
}

/** The nodes that may give an expression its value: both sides of `a || b`, and `a` for `a!`. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
      return branchesOf(node.expression);
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'AssignmentExpression':
      return branchesOf(node.left);
    default:
      return [node];
  }
}
