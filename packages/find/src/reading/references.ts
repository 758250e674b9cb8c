// Every place in a file that names one variable or one field.

import {
  around,
  isFunction,
  isMember,
  keyOf,
  nodesIn,
  parentOf,
  textOf,
  treeOf,
  type Node,
} from './tree.js';

const BLOCK = /^(BlockStatement|For\w*Statement|SwitchStatement|StaticBlock|TSModuleBlock)$/;

export interface References {
  readonly nodes: readonly Node[];
  /** Whether they are all one thing, which no other code can assign. A public field is not. */
  readonly areAll: boolean;
}

export function referencesTo(node: Node): References {
  if (node.type === 'Identifier') {
    return { nodes: ofVariable(node, node.name), areAll: !/\beval\(/.test(treeOf(node).text) };
  }
  const key = keyOf(node);
  return key === undefined ? { nodes: [], areAll: false } : ofField(node, key);
}

function ofVariable(node: Node, name: string): Node[] {
  const named = nodesIn(treeOf(node)).filter(
    (other: Node): boolean => other.type === 'Identifier' && other.name === name && !isKey(other),
  );
  const scopes = new Set(named.map(scopeThatDeclares));
  const scopeOf = (use: Node): Node => around(use, (outer: Node): boolean => scopes.has(outer));
  const scope = scopeOf(node);
  return named.filter((other: Node): boolean => scopeOf(other) === scope);
}

function isKey(node: Node): boolean {
  const parent = parentOf(node);
  const key = isMember(parent) ? parent.property : 'key' in parent ? parent.key : undefined;
  return parent.type === 'PrivateName' || (key === node && keyOf(parent) !== undefined);
}

function scopeThatDeclares(name: Node): Node | undefined {
  let node = name;
  while (isInPattern(node)) node = parentOf(node);
  const parent = parentOf(node);
  const isBlock = (outer: Node): boolean => BLOCK.test(outer.type);
  if (isFunction(parent) && parent.params.some((each: Node): boolean => each === node)) {
    return parent;
  }
  if (parent.type === 'CatchClause') return parent;
  if (!('id' in parent) || parent.id !== node) return undefined;
  if (parent.type.endsWith('Expression')) return parent;
  const statement = parentOf(parent);
  return around(parent, 'kind' in statement && statement.kind === 'var' ? isFunction : isBlock);
}

/** Whether a node is given its value by a pattern, as each name in `{ a, b: [c = 0], ...d }` is. */
export function isInPattern(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === 'AssignmentPattern') return parent.left === node;
  if (parent.type === 'ObjectProperty') return parent.value === node && isInPattern(parent);
  return /^(ArrayPattern|ObjectPattern|RestElement|TSParameterProperty)$/.test(parent.type);
}

function ofField(node: Node, key: string): References {
  const isClassBody = (outer: Node): boolean => outer.type === 'ClassBody';
  const body = around(node, isClassBody);
  const nodes = nodesIn(body).filter(
    (other: Node): boolean => keyOf(other) === key && !isFunction(other),
  );
  const field = nodes.find((other: Node): boolean => parentOf(other) === body && isClassBody(body));
  const isOwn = (other: Node): boolean => {
    if (key.startsWith('#')) return around(other, isClassBody) === body;
    return other === field || (isMember(other) && isThisOf(body, other.object));
  };
  const isPrivate =
    field !== undefined &&
    (key.startsWith('#') || ('accessibility' in field && field.accessibility === 'private'));
  // Another object's field may only share the name.
  const nameOf = (other: Node): string => (other === field ? `this.${key}` : textOf(other));
  const isSame = (other: Node): boolean => isPrivate || nameOf(other) === nameOf(node);
  return { nodes: nodes.filter(isSame), areAll: isPrivate && nodes.every(isOwn) };
}

function isThisOf(body: Node, node: Node): boolean {
  const givesThis = (outer: Node): boolean =>
    parentOf(outer).type === 'ClassBody' ||
    (isFunction(outer) && outer.type !== 'ArrowFunctionExpression');
  return node.type === 'ThisExpression' && parentOf(around(node, givesThis)) === body;
}
