// The expressions that make an array, and those that edit one.

import { KINDS, type Method } from '../protocol.js';
import {
  calleeOf,
  isCall,
  isMember,
  keyOf,
  nodesAt,
  onlyOn,
  parentOf,
  receiverOf,
  textOf,
  type Node,
  type Tree,
} from './tree.js';

/** Calls whose result is an array that nothing else holds. */
const MAKERS =
  /^(Array|from|of|map|flatMap|flat|filter|slice|splice|concat|split|toSorted|toReversed|toSpliced|with|keys|values|entries|__spreadArray|_toConsumableArray)$/;

const DENSE_MAKERS = /^(Array\.(from|of)|Object\.(keys|values|entries))$/;

/** These give back the array that they were called on. */
export const CHAINED = /^(fill|sort|reverse|copyWithin)$/;

/** Whether a node makes an array that may be kept. `Array(9).fill(0)` counts as one expression. */
export function isMaker(node: Node): boolean {
  const parent = parentOf(node);
  const isUsedUp = (isMember(parent) && parent.object === node) || parent.type === 'SpreadElement';
  return !isUsedUp && makes(node);
}

function makes(node: Node | undefined): boolean {
  if (node?.type === 'NewExpression') {
    return node.callee.type === 'Identifier' && node.callee.name === 'Array';
  }
  if (node?.type !== 'CallExpression') return node?.type === 'ArrayExpression';
  const [name = '', receiver] = [calleeOf(node), receiverOf(node)];
  if (name === 'parse') return receiver?.type === 'Identifier' && receiver.name === 'JSON';
  return CHAINED.test(name) ? makes(receiver) : MAKERS.test(name);
}

/** Whether an expression surely gives an array with no holes. So do the `known` ones. */
export function isDense(node: Node | undefined, known: readonly Node[]): boolean {
  if (node === undefined || known.includes(node)) return node !== undefined;
  if (node.type === 'ArrayExpression') return !node.elements.includes(null);
  if (!('callee' in node) || !('arguments' in node)) return false;
  const [name = '', receiver, { length }] = [calleeOf(node), receiverOf(node), node.arguments];
  if (textOf(node.callee) === 'Array') return length === 0;
  if (name === 'split' || DENSE_MAKERS.test(textOf(node.callee))) return true;
  const isFilled = name === 'fill' && length === 1 && /^(new )?Array\(/.test(textOf(node));
  return isFilled || (!/^(concat|keys|values|entries)$/.test(name) && isDense(receiver, known));
}

/** The expression for the array that the call at a place edits. */
export function editedAt(tree: Tree, line: number, column: number): Node | undefined {
  const call = nodesAt(tree, line, column).findLast(editedBy) ?? onlyOn(tree, line, editedBy);
  return call && editedBy(call);
}

function editedBy(node: Node): Node | undefined {
  const isEdit = (name: string | undefined): boolean => KINDS[name as Method] === 'edit';
  const receiver = receiverOf(node);
  if (!isCall(node) || receiver === undefined) return undefined;
  if (isEdit(calleeOf(node))) return receiver;
  // As in `[].shift.call(a)`.
  return isEdit(keyOf(receiver)) ? node.arguments.at(0) : undefined;
}
