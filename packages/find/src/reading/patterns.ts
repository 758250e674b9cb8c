// The ways in which a line can cost a whole array's length with no call that is timed.

import {
  calleeOf,
  isBrackets,
  isCall,
  isFunction,
  keyOf,
  parentOf,
  receiverOf,
  textOf,
  type Node,
} from './tree.js';

export type Copy =
  'prepend' | 'prependAll' | 'append' | 'appendAll' | 'insert' | 'dequeue' | 'copy' | 'search';

/** One of the things that a new array is joined from. One that is spread may be many items. */
interface Part {
  readonly node: Node;
  readonly isSpread: boolean;
}

/** What an expression would be doing, if its array were long. */
export function copyOf(node: Node): Copy | undefined {
  const parts = partsOf(node);
  if (parts !== undefined) return joinOf(node, parts);
  const array = receiverOf(node);
  if (!isCall(node) || array === undefined || node.arguments.length === 0) return undefined;
  const name = calleeOf(node) ?? '';
  if (name === 'filter') return comparesOnly(node.arguments[0]) ? 'search' : undefined;
  const isFrontCut = name === 'slice' && node.arguments.length === 1;
  if (isFrontCut && textOf(node.arguments[0]) === '1') return 'dequeue';
  if (!/^(slice|toSpliced|with)$/.test(name) || !replaces(node, array)) return undefined;
  return isFrontCut ? 'dequeue' : 'copy';
}

/** Whether an expression may be one step of a loop that moves items, or searches, by hand. */
export function isHandwork(node: Node): boolean {
  if (node.type === 'AssignmentExpression') {
    return isBrackets(node.left) && (isBrackets(node.right) || node.right.type === 'Identifier');
  }
  if (node.type === 'BinaryExpression') {
    return isEquality(node) && (isBrackets(node.left) || isBrackets(node.right));
  }
  if (!isCall(node)) return false;
  const name = calleeOf(node) ?? '';
  if (/^(find(Last)?(Index)?|some)$/.test(name)) return node.arguments.some(comparesOnly);
  return name === 'copyWithin' || (name === 'push' && node.arguments.some(isBrackets));
}

function partsOf(node: Node): Part[] | undefined {
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((element: Node | null): Part[] => {
      if (element?.type === 'SpreadElement') return spread(element.argument);
      return element === null ? [] : [{ node: element, isSpread: false }];
    });
  }
  if (!isCall(node)) return undefined;
  // TypeScript compiles `[x, ...a]` to `__spreadArray([x], a)`, and Babel wraps `a` in a helper.
  if (calleeOf(node) === '__spreadArray') return node.arguments.slice(0, 2).flatMap(spread);
  if (/^_+(toConsumableArray|read)/.test(calleeOf(node) ?? '')) {
    return node.arguments.flatMap(spread);
  }
  const receiver = receiverOf(node);
  if (calleeOf(node) !== 'concat' || !receiver || textOf(receiver).endsWith('Buffer')) {
    return undefined;
  }
  return [receiver, ...node.arguments].flatMap(spread);
}

function spread(node: Node): Part[] {
  return partsOf(node) ?? [{ node, isSpread: true }];
}

function joinOf(result: Node, parts: readonly Part[]): Copy | undefined {
  const spreads = parts.filter(({ isSpread }: Part): boolean => isSpread);
  if (parts.length < 2 || spreads.length === 0) return undefined;
  if (spreads.filter(({ node }: Part): boolean => calleeOf(node) === 'slice').length === 2) {
    return 'insert';
  }
  const isOnly = spreads.length === 1;
  const old = spreads.find(({ node }: Part): boolean => isOnly || replaces(result, node));
  if (old === undefined || isCall(old.node)) return 'copy';
  if (old === parts[0]) return isOnly ? 'append' : 'appendAll';
  if (old === parts.at(-1)) return isOnly ? 'prepend' : 'prependAll';
  return 'copy';
}

/** As in `a = f(a)`, `{ a: f(state.a) }` and `(a) => f(a)`. */
function replaces(result: Node, old: Node): boolean {
  const parent = parentOf(result);
  if (parent.type === 'AssignmentExpression') return textOf(parent.left) === textOf(old);
  if (parent.type === 'ObjectProperty') return keyOf(parent) === (keyOf(old) ?? textOf(old));
  const callback = parent.type === 'ReturnStatement' ? parentOf(parentOf(parent)) : parent;
  const first = isFunction(callback) ? callback.params.at(0) : undefined;
  const isCalledBack = isCall(parentOf(callback));
  return isCalledBack && first?.type === 'Identifier' && first.name === textOf(old);
}

/** Whether a callback is no more than `(item) => item.id !== id`. */
function comparesOnly(callback: Node): boolean {
  if (!isFunction(callback)) return false;
  const { body } = callback;
  const only = body.type === 'BlockStatement' ? body.body.at(0) : body;
  const result = only?.type === 'ReturnStatement' ? only.argument : only;
  return !!result && isEquality(result);
}

/** Whether a node compares a value with another that may vary. */
function isEquality(node: Node): boolean {
  return (
    node.type === 'BinaryExpression' &&
    /^[=!]==?$/.test(node.operator) &&
    !node.right.type.endsWith('Literal')
  );
}
