// What a file does with the variable or field that holds an array, as far as that matters to a list.

import { CHAINED, isMaker } from './arrays.js';
import { isInPattern, referencesTo } from './references.js';
import {
  around,
  holds,
  isBrackets,
  isCall,
  isCast,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  textOf,
  type Member,
  type Node,
} from './tree.js';

/** The uses that may differ on a list, and why. */
const TRAPS = {
  hands: 'hands it to other code, where Array.isArray is false and brackets are slow',
  perforates: 'writes to it in a way that may make holes, which a list cannot have',
  inspects: "uses its keys, its class or other properties, and a list's are not an Array's",
} as const;

type Role = 'declares' | 'makes' | 'empties' | 'receives' | 'reads' | keyof typeof TRAPS;

export interface Use {
  /** For `makes` it is the expression that does, and for `reads` the brackets. */
  readonly node: Node;
  readonly role: Role;
}

export type Trap = Use & { readonly reason: string };

export interface Holder {
  /** Every place in the file that names it. */
  readonly names: readonly Node[];
  /** In the order of the file. Those that only read the whole, such as a loop, are left out. */
  readonly uses: readonly Use[];
  /** Those of the uses that a bare list would change. */
  readonly traps: readonly Trap[];
  /** Whether nothing can be in it but what its `makes` uses put there. */
  readonly isSealed: boolean;
}

/** They only iterate their first argument. */
const TAKE_ANY_ITERABLE =
  /^(Array\.from|Promise\.(all|allSettled|any|race)|JSON\.stringify|Set|Map)$/;

/** These only iterate a value, or ask whether there is one. */
const SAME_ON_A_LIST = /^(ForOf|If|While|Expression)Statement$|^(SpreadElement|UnaryExpression)$/;

const CALLS_BACK = /^(forEach|map|flatMap|filter|some|every|find.*|reduce.*)$/;

const FIELD = /^Class(Private)?Property$/;

export function holderOf(reference: Node): Holder {
  if (isCast(reference)) return holderOf(reference.expression);
  const { names, areAll } = referencesTo(reference);
  const uses = names.flatMap(usesOf);
  const has = (wanted: Role): boolean => uses.some(({ role }: Use): boolean => role === wanted);
  const traps = uses.flatMap((use: Use): Trap[] =>
    use.role in TRAPS ? [{ ...use, reason: TRAPS[use.role as keyof typeof TRAPS] }] : [],
  );
  const isDeclared = has('declares') || reference.type !== 'Identifier';
  return { names, uses, traps, isSealed: areAll && isDeclared && has('makes') && !has('receives') };
}

/** The variable or field that a value is put in, if it is put in one. */
export function targetOf(value: Node): Node | undefined {
  const parent = parentOf(value);
  if (isCast(parent)) return targetOf(parent);
  if (parent.type === 'VariableDeclarator') return parent.id;
  if (parent.type === 'AssignmentExpression') return parent.left;
  return FIELD.test(parent.type) || parent.type === 'ObjectProperty' ? parent : undefined;
}

export function withRole({ uses }: Holder, wanted: Role): Node[] {
  return uses.flatMap(({ node, role }: Use): Node[] => (role === wanted ? [node] : []));
}

function usesOf(node: Node): Use[] {
  const parent = parentOf(node);
  const as = (...roles: (Role | false)[]): Use[] =>
    roles.flatMap((role: Role | false): Use[] => (role ? [{ node, role }] : []));
  if (parent.type === 'VariableDeclarator' && parent.id === node) {
    const outer = parentOf(parentOf(parent)).type;
    if (/^For(In|Of)/.test(outer)) return as('receives');
    return [
      ...as('declares', outer.startsWith('Export') && 'hands'),
      ...ofValue(parent.init, node),
    ];
  }
  if (FIELD.test(node.type) && 'value' in node) {
    return [...as('declares'), ...ofValue(node.value as Node | null, node)];
  }
  if (parent.type === 'AssignmentExpression' && parent.left === node) {
    return [...ofValue(parent.right, node), ...as(!isDiscarded(parent) && 'hands')];
  }
  const isParameter = 'params' in parent && !('body' in parent && parent.body === node);
  if (isWritten(node) || isParameter || parent.type.startsWith('Import')) return as('receives');
  if (parent.type === 'TSNonNullExpression') return usesOf(parent);
  if (isMember(parent) && parent.object === node) return ofMember(parent);
  return as(roleOfWhole(node, parent));
}

function ofValue(node: Node | null | undefined, name: Node): Use[] {
  if (!node || /^(null|undefined)$/.test(textOf(node))) return [{ node: name, role: 'empties' }];
  if (isCast(node)) return ofValue(node.expression, name);
  return [{ node, role: isMaker(node) ? 'makes' : 'receives' }];
}

function ofMember(node: Member): Use[] {
  const parent = parentOf(node);
  const user = around(node, (outer: Node): boolean => !isCast(outer));
  const key = keyOf(node) ?? '';
  const as = (role: Role): Use[] => [{ node, role }];
  if (/^delete\b/.test(textOf(user))) return as('perforates');
  if (isWritten(node) && (isBrackets(node) || key === 'length')) {
    const onlyShortens = /^(\s*(=\s*0$|-=|--))/.test(textOf(parent).replace(textOf(node), ''));
    return key === 'length' && onlyShortens ? [] : as('perforates');
  }
  if (isBrackets(node)) return as(isPlainRead(node, user) ? 'reads' : 'hands');
  if (key === 'length') return [];
  if (!isCall(parent) || parent.callee !== node || !Object.hasOwn(Array.prototype, key)) {
    return as('inspects');
  }
  if (CALLS_BACK.test(key) && maySeeArray(parent.arguments.at(0), key)) return as('hands');
  return CHAINED.test(key) ? usesOf(parent) : [];
}

/** A callback's last argument is the array itself. */
function maySeeArray(callback: Node | undefined, method: string): boolean {
  if (callback === undefined || !isFunction(callback)) return true;
  const isRest =
    callback.params.at(-1)?.type === 'RestElement' || /\barguments\b/.test(textOf(callback));
  return isRest || callback.params.length > (method.startsWith('reduce') ? 3 : 2);
}

/** Whether `item(i)` can stand for these brackets. In `a[i]()` the array is the call's `this`. */
function isPlainRead(node: Member, user: Node): boolean {
  const chainUser = around(node, (outer: Node): boolean => !isCast(outer) && !isMember(outer));
  const calls = (call: Node): boolean =>
    call.type === 'TaggedTemplateExpression' || ('callee' in call && holds(call.callee, node));
  return (
    !calls(user) &&
    !(chainUser.type === 'NewExpression' && calls(chainUser)) &&
    !/^Symbol\./.test(textOf(node.property)) &&
    node.property.type !== 'SequenceExpression'
  );
}

function isWritten(node: Node): boolean {
  const parent = parentOf(node);
  if (isCast(parent)) return isWritten(parent);
  if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(parent.type)) {
    return 'left' in parent && parent.left === node;
  }
  return parent.type === 'UpdateExpression' || isInPattern(node);
}

function isDiscarded(value: Node): boolean {
  const parent = parentOf(value);
  if (parent.type !== 'SequenceExpression') return parent.type === 'ExpressionStatement';
  return parent.expressions.at(-1) !== value || isDiscarded(parent);
}

function roleOfWhole(node: Node, parent: Node): Role | false {
  if (isCall(parent) || parent.type === 'NewExpression') {
    const isIterated =
      parent.arguments[0] === node && TAKE_ANY_ITERABLE.test(textOf(parent.callee));
    return !isIterated && 'hands';
  }
  if (parent.type === 'BinaryExpression') return parent.operator.startsWith('in') && 'inspects';
  if (parent.type === 'ForInStatement') return 'inspects';
  if (parent.type === 'SpreadElement' && parentOf(parent).type === 'ObjectExpression') {
    return 'inspects';
  }
  const isTested =
    ('test' in parent && parent.test === node) ||
    (parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left === node);
  const isSame = SAME_ON_A_LIST.test(parent.type) || targetOf(node)?.type === 'ArrayPattern';
  return !isTested && !isSame && 'hands';
}
