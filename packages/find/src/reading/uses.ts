// What a file does with one array, as far as that matters to a list that takes its place.

import { Names, type Binding, type Name } from './names.js';
import {
  branchesOf,
  calleeOf,
  isBrackets,
  isCall,
  isFunction,
  receiverOf,
  type Node,
  type Tree,
} from './tree.js';

export type Role =
  'makes' | 'remakes' | 'receives' | 'reads' | 'writes' | 'tests' | 'hands' | 'other';

export interface Use {
  readonly node: Node;
  readonly role: Role;
  /** False for a field of the same name, on an object that may or may not be the same. */
  readonly isCertain: boolean;
}

/** Calls whose result is an array that nothing else holds. */
const MAKERS =
  /^(Array|from|of|fill|map|flatMap|flat|filter|slice|splice|concat|split|toSorted|toReversed|toSpliced|with|keys|values|entries|alloc|allocUnsafe)$/;

/** They only iterate what they are given. */
const TAKE_ANY_ITERABLE =
  /^(Array\.from|Promise\.(all|allSettled|any|race)|JSON\.stringify|Set|Map)$/;

const HANDS_ON =
  /^(ReturnStatement|YieldExpression|ArrayExpression|ExportSpecifier|ExportDefaultDeclaration|JSXExpressionContainer)$/;

export class Uses {
  /** In the order of the file. */
  readonly all: Use[];
  private readonly tree: Tree;
  private readonly names: Names;
  /** The array's own name, and those that it is given by assignment. */
  private readonly aliases: Name[] = [];

  constructor(tree: Tree, array: Node) {
    this.tree = tree;
    this.names = new Names(tree);
    for (const branch of branchesOf(array)) this.follow(branch);
    this.all = tree.nodes.flatMap((node: Node): Use[] => {
      const isCertain = this.isAlias(node);
      if (!isCertain && !this.mayBeAlias(node)) return [];
      return this.rolesOf(node).map((role: Role): Use => ({ node, role, isCertain }));
    });
  }

  private isAlias(node: Node): boolean {
    const name = this.names.of(node);
    return this.aliases.some(
      ({ text, owner }: Name): boolean => text === name?.text && owner === name.owner,
    );
  }

  private mayBeAlias(node: Node): boolean {
    const name = this.names.of(node);
    return this.aliases.some(
      ({ text, owner }: Name): boolean => text === name?.text && !(owner && name.owner),
    );
  }

  private follow(node: Node): void {
    const name = this.names.of(node);
    if (name === undefined || this.isAlias(node)) return;
    this.aliases.push(name);
    const isOurs = (other: Node): boolean => this.names.of(other)?.owner !== undefined;
    for (const { target, value } of this.names.bindings) {
      for (const branch of branchesOf(value)) {
        if (this.isAlias(branch) && isOurs(target)) this.follow(target);
        if (this.isAlias(target) && (isOurs(branch) || target.type === 'Identifier')) {
          this.follow(branch);
        }
      }
    }
  }

  private rolesOf(node: Node): Role[] {
    const binding = this.names.bindings.find(({ target }: Binding): boolean => target === node);
    if (binding === undefined) return [this.roleOfRead(node)];
    const roles = branchesOf(binding.value).map((value: Node): Role => this.roleOfValue(value));
    return this.isExposedBy(node) ? [...roles, 'hands'] : roles;
  }

  private roleOfValue(value: Node): Role {
    const isEmpty = /^(null|undefined|void 0)$/.test(this.tree.textOf(value));
    if (isEmpty || this.isAlias(value)) return 'other';
    const isNew = value.type === 'NewExpression' && this.tree.textOf(value.callee) === 'Array';
    if (!isNew && value.type !== 'ArrayExpression' && !MAKERS.test(calleeOf(value) ?? '')) {
      return 'receives';
    }
    return this.isCopy(value) ? 'remakes' : 'makes';
  }

  private isCopy(value: Node | null | undefined): boolean {
    if (!value) return false;
    if (value.type === 'SpreadElement') return this.isCopy(value.argument);
    const parts = isCall(value) ? [receiverOf(value), ...value.arguments] : [];
    return (
      this.isAlias(value) ||
      (value.type === 'ArrayExpression' ? value.elements : parts).some(this.isCopy.bind(this))
    );
  }

  /** Whether it is declared as an export, or as a property of an object that is handed on. */
  private isExposedBy(target: Node): boolean {
    const parent = this.tree.parentOf(target) as Node;
    if (parent.type === 'ObjectExpression') {
      const isInVariable = this.tree.parentOf(parent)?.type === 'VariableDeclarator';
      return !isInVariable && this.roleOfRead(parent) === 'hands';
    }
    const statement = parent.type === 'VariableDeclarator' && this.tree.parentOf(parent);
    return !!statement && this.tree.parentOf(statement)?.type === 'ExportNamedDeclaration';
  }

  private roleOfRead(node: Node): Role {
    const { tree } = this;
    const parent = tree.parentOf(node) as Node;
    if (branchesOf(node).some((branch: Node): boolean => branchesOf(parent).includes(branch))) {
      return this.roleOfRead(parent);
    }
    if (isBrackets(parent) && parent.object === node) {
      return this.isWrittenTo(parent) ? 'writes' : 'reads';
    }
    if (isCall(parent) || parent.type === 'NewExpression') {
      const callee = tree.textOf(parent.callee);
      if (parent.callee === node || TAKE_ANY_ITERABLE.test(callee)) return 'other';
      if (callee.startsWith(`${tree.textOf(node)}.`)) return 'other';
      return /is(Array|Buffer)$/.test(callee) ? 'tests' : 'hands';
    }
    if (parent.type === 'BinaryExpression' && parent.operator === 'instanceof') return 'tests';
    if (parent.type === 'ForInStatement') return 'tests';
    if (isFunction(parent)) return parent.body === node ? 'hands' : 'receives';
    if (/^(AssignmentPattern|ArrayPattern|RestElement|Import\w+)$/.test(parent.type)) {
      return 'receives';
    }
    const isGivenAway = ({ target, value }: Binding): boolean =>
      value === node && !/Pattern$/.test(target.type) && !this.isAlias(target);
    return HANDS_ON.test(parent.type) || this.names.bindings.some(isGivenAway) ? 'hands' : 'other';
  }

  private isWrittenTo(member: Node): boolean {
    const parent = this.tree.parentOf(member) as Node;
    return (
      (parent.type === 'AssignmentExpression' && parent.left === member) ||
      (parent.type === 'UnaryExpression' && parent.operator === 'delete') ||
      parent.type === 'UpdateExpression' ||
      parent.type === 'ArrayPattern'
    );
  }
}
