// The ways in which a line can cost a whole array's length without shift, unshift or splice.

import {
  calleeOf,
  isBrackets,
  isCall,
  receiverOf,
  type Call,
  type Node,
  type Tree,
} from './tree.js';

export type Pattern = 'prepend' | 'dequeue' | 'append' | 'insert' | 'bytes' | 'search' | 'brackets';

export interface Match {
  readonly pattern: Pattern;
  /** The array that is copied or read. */
  readonly array: Node;
}

export function matchOf(node: Node, tree: Tree): Match | undefined {
  if (node.type === 'ArrayExpression') {
    return joinOf((node.elements as (Node | null)[]).filter(isPresent), isSpread);
  }
  if (isBrackets(node)) return { pattern: 'brackets', array: node.object };
  if (!isCall(node) || node.arguments.length === 0) return undefined;

  const [first] = node.arguments;
  // TypeScript compiles `[x, ...a]` to `__spreadArray([x], a)`, and starts `[...a, x]` from `[]`.
  if (calleeOf(node) === '__spreadArray' && node.arguments.length > 1) {
    if (isEmptyArray(first)) return undefined;
    const isPrepend = first.type === 'ArrayExpression';
    return { pattern: isPrepend ? 'prepend' : 'append', array: node.arguments[isPrepend ? 1 : 0] };
  }
  const array = receiverOf(node);
  if (array === undefined || isText(array)) return undefined;
  const hasOne = node.arguments.length === 1;
  switch (calleeOf(node)) {
    case 'concat':
      return concatOf(node, array, tree);
    case 'slice':
      return hasOne && (tree.textOf(first) === '1' || isAssignedTo(node, array, tree))
        ? { pattern: 'dequeue', array }
        : undefined;
    case 'indexOf':
    case 'lastIndexOf':
    case 'includes':
      return hasOne && !isText(first) ? { pattern: 'search', array } : undefined;
    case 'filter':
    case 'find':
    case 'findIndex':
    case 'some':
      return comparesOnly(first) ? { pattern: 'search', array } : undefined;
    default:
      return undefined;
  }
}

function concatOf(call: Call, receiver: Node, tree: Tree): Match | undefined {
  const [first] = call.arguments;
  if (/\bBuffer$/.test(tree.textOf(receiver))) {
    const head = first.type === 'ArrayExpression' ? first.elements[0] : undefined;
    return { pattern: 'bytes', array: head ?? first };
  }
  if (isAssignedTo(call, first, tree)) return { pattern: 'prepend', array: first };
  const parts = isEmptyArray(receiver) ? call.arguments : [receiver, ...call.arguments];
  return joinOf(parts, (part: Node): boolean => part.type !== 'ArrayExpression');
}

/** What an array that is joined from these parts does to the long one among them. */
function joinOf(parts: readonly Node[], mayBeLong: (part: Node) => boolean): Match | undefined {
  const long = parts
    .filter(mayBeLong)
    .map((part: Node): Node => (part.type === 'SpreadElement' ? part.argument : part));
  if (parts.length < 2 || long.length === 0) return undefined;
  const sliced = long.filter((part: Node): boolean => calleeOf(part) === 'slice');
  if (sliced.length === 2) return { pattern: 'insert', array: sliced[0] };
  return { pattern: mayBeLong(parts[0]) ? 'append' : 'prepend', array: long[0] };
}

function isAssignedTo(value: Node, target: Node, tree: Tree): boolean {
  const parent = tree.parentOf(value);
  return (
    parent?.type === 'AssignmentExpression' && tree.textOf(parent.left) === tree.textOf(target)
  );
}

/** Whether a callback is no more than `(item) => item.id !== id`. */
function comparesOnly(callback: Node): boolean {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') {
    return false;
  }
  const { body } = callback;
  const only = body.type === 'BlockStatement' ? body.body.at(0) : body;
  const result = only?.type === 'ReturnStatement' ? only.argument : only;
  return (
    result?.type === 'BinaryExpression' &&
    /^[=!]==?$/.test(result.operator) &&
    !result.right.type.endsWith('Literal')
  );
}

const isPresent = (node: Node | null): node is NonNullable<typeof node> => node !== null;
const isSpread = (node: Node): boolean => node.type === 'SpreadElement';
const isText = ({ type }: Node): boolean => type === 'StringLiteral' || type === 'TemplateLiteral';
const isEmptyArray = (node: Node): boolean =>
  node.type === 'ArrayExpression' && node.elements.length === 0;
