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
  readonly names: readonly Node[];
  /** Whether they are all one thing, which no other code can assign. A public field is not. */
  readonly areAll: boolean;
}

export function referencesTo(node: Node): References {
  if (node.type === 'Identifier') {
    return { names: ofVariable(node, node.name), areAll: !/\beval\(/.test(treeOf(node).text) };
  }
  const key = keyOf(node);
  return key === undefined ? { names: [], areAll: false } : ofField(node, key);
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

/** A field that is private only by its underscore may be named anywhere in the file. */
function ofField(node: Node, key: string): References {
  const isClassBody = ({ type }: Node): boolean => type === 'ClassBody';
  const body = around(node, isClassBody);
  const isNamed = (other: Node): boolean => keyOf(other) === key && !isFunction(other);
  const isDeclared = key.startsWith('#') || nodesIn(body).filter(isNamed).some(isPrivate);
  const all = nodesIn(isDeclared || !key.startsWith('_') ? body : treeOf(node));
  const names = all.filter(
    (other: Node): boolean =>
      isNamed(other) || (other.type === 'StringLiteral' && other.value === key && !isKey(other)),
  );
  const isOwn = (other: Node): boolean =>
    (!isDeclared || around(other, isClassBody) === body) &&
    (isMember(other) ? key.startsWith('#') || isThis(other.object) : isClassBody(parentOf(other)));
  if (isDeclared || key.startsWith('_')) return { names, areAll: names.every(isOwn) };
  // Another object's field may only share the name.
  const nameOf = (other: Node): string => (isMember(other) ? textOf(other) : `this.${key}`);
  const isSame = (other: Node): boolean => nameOf(other) === nameOf(node);
  return { names: names.filter(isSame), areAll: false };
}

/** Whether a node declares a field that is private to TypeScript. */
export function isPrivate(node: Node): boolean {
  return 'accessibility' in node && node.accessibility === 'private';
}

/** Whether a node is `this`, or a variable such as `self` that is given nothing else. */
function isThis(node: Node): boolean {
  if (node.type !== 'Identifier') return node.type === 'ThisExpression';
  const values = ofVariable(node, node.name).flatMap((name: Node): unknown[] => {
    const parent = parentOf(name);
    if (parent.type === 'VariableDeclarator' && parent.id === name) return [parent.init?.type];
    return ('left' in parent && parent.left === name) || scopeThatDeclares(name) ? ['other'] : [];
  });
  return values.length === 1 && values[0] === 'ThisExpression';
}
