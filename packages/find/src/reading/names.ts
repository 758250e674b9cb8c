// Which expressions in a file stand for the same thing.

import {
  branchesOf,
  isBrackets,
  isFunction,
  isMember,
  keyOf,
  type Node,
  type Tree,
} from './tree.js';

export interface Name {
  /** `queue` for a variable, `.queue` for a field, and `.queues[]` for any item of one. */
  readonly text: string;
  /** A variable's scope, or a field's class or object. Nothing, where the file does not show it. */
  readonly owner: Node | undefined;
}

/** A declaration, an assignment, a class's field or an object's property. */
export interface Binding {
  readonly target: Node;
  readonly value: Node;
}

const BLOCK = /^(BlockStatement|For\w*Statement|SwitchStatement|StaticBlock)$/;
const FIELD = /^Class(Private|Accessor)?Property$/;

export class Names {
  readonly bindings: Binding[] = [];
  private readonly tree: Tree;
  /** The variables of each scope, with the value or the class that each is declared as. */
  private readonly scopes: Map<Node, Map<string, Node | undefined>> = new Map();

  constructor(tree: Tree) {
    this.tree = tree;
    for (const node of tree.nodes) {
      this.declareFrom(node);
      this.bindFrom(node);
    }
  }

  of(node: Node): Name | undefined {
    if (node.type === 'Identifier') {
      const parent = this.tree.parentOf(node) as Node;
      const key = isMember(parent) ? parent.property : 'key' in parent ? parent.key : undefined;
      if (key === node && keyOf(parent) !== undefined) return undefined;
      return { text: node.name, owner: this.scopeOf(node, node.name) };
    }
    if (isBrackets(node)) {
      const outer = this.of(branchesOf(node.object)[0]);
      return outer && { text: `${outer.text}[]`, owner: outer.owner };
    }
    const key = isFunction(node) ? undefined : keyOf(node);
    return key === undefined ? undefined : { text: `.${key}`, owner: this.ownerOfField(node) };
  }

  private ownerOfField(node: Node): Node | undefined {
    if (isMember(node)) return this.ownerOf(branchesOf(node.object)[0]);
    const holder = this.tree.parentOf(node) as Node;
    const outer = this.tree.parentOf(holder) as Node;
    if (holder.type === 'ClassBody') return this.baseOf(outer);
    if (holder.type === 'ObjectExpression') return this.ownerOf(holder);
    return outer.type === 'VariableDeclarator' && outer.init ? this.ownerOf(outer.init) : undefined;
  }

  /** What stands for every object that an expression may be. */
  private ownerOf(object: Node): Node | undefined {
    const { tree } = this;
    if (object.type === 'Identifier') {
      const value = this.valueOf(object, object.name);
      return value && value.type !== 'Identifier' ? this.ownerOf(value) : undefined;
    }
    if (object.type === 'ObjectExpression') {
      return tree.parentOf(object)?.type === 'VariableDeclarator' ? object : undefined;
    }
    if (object.type !== 'ThisExpression') return undefined;
    const method = tree.around(
      object,
      (outer: Node): boolean =>
        FIELD.test(outer.type) || (isFunction(outer) && outer.type !== 'ArrowFunctionExpression'),
    );
    const member =
      tree.parentOf(method)?.type === 'ObjectProperty' ? tree.parentOf(method) : method;
    // Where classes are compiled to functions, each has a function around it to itself.
    return (
      (member && 'key' in member ? this.ownerOfField(member) : undefined) ??
      tree.around(method, isFunction)
    );
  }

  /** A class shares its fields with the one that it extends. */
  private baseOf(node: Node): Node {
    const parent = 'superClass' in node ? node.superClass : undefined;
    const base = parent?.type === 'Identifier' ? this.valueOf(node, parent.name) : undefined;
    return base && (base.start ?? 0) < (node.start ?? 0) ? this.baseOf(base) : node;
  }

  private scopeOf(from: Node, name: string): Node {
    return this.tree.around(from, (outer: Node): boolean => !!this.scopes.get(outer)?.has(name));
  }

  private valueOf(from: Node, name: string): Node | undefined {
    return this.scopes.get(this.scopeOf(from, name))?.get(name);
  }

  private declareFrom(node: Node): void {
    const { tree } = this;
    const isBlock = (outer: Node): boolean => BLOCK.test(outer.type);
    if (isFunction(node)) {
      for (const parameter of node.params) this.declare(node, parameter);
    } else if (node.type === 'ClassDeclaration' && node.id) {
      this.declare(tree.around(node, isBlock), node.id, node);
    } else if (node.type === 'VariableDeclaration') {
      const scope = tree.around(node, node.kind === 'var' ? isFunction : isBlock);
      for (const { id, init } of node.declarations) {
        this.declare(scope, id, init ? branchesOf(init)[0] : undefined);
      }
    }
  }

  private declare(scope: Node, pattern: Node | null, value?: Node): void {
    if (pattern?.type === 'Identifier') {
      const variables = this.scopes.get(scope) ?? new Map<string, Node | undefined>();
      this.scopes.set(scope, variables.set(pattern.name, value));
    }
    if (pattern?.type === 'AssignmentPattern') this.declare(scope, pattern.left);
    if (pattern?.type === 'RestElement') this.declare(scope, pattern.argument);
    if (pattern?.type === 'ObjectProperty') this.declare(scope, pattern.value);
    if (pattern?.type === 'TSParameterProperty') this.declare(scope, pattern.parameter);
    const parts = pattern?.type === 'ArrayPattern' ? pattern.elements : [];
    for (const part of pattern?.type === 'ObjectPattern' ? pattern.properties : parts) {
      this.declare(scope, part);
    }
  }

  private bindFrom(node: Node): void {
    if (node.type === 'VariableDeclarator' && node.init) {
      this.bindings.push({ target: node.id, value: node.init });
    } else if (node.type === 'AssignmentExpression') {
      this.bindings.push({ target: node.left, value: node.right });
    } else if (node.type === 'ObjectProperty') {
      const isTakenApart = this.tree.parentOf(node)?.type === 'ObjectPattern';
      this.bindings.push(
        isTakenApart ? { target: node.value, value: node } : { target: node, value: node.value },
      );
    } else if (FIELD.test(node.type) && 'value' in node && node.value) {
      this.bindings.push({ target: node, value: node.value as Node });
    }
  }
}
