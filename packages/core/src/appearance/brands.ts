// Every package has its own copy of the shared classes, and a program may load a package twice.
// So our objects are known by registered symbols, which are the same in every copy.

/** Marks a list or a view. */
export const LIST_BRAND: unique symbol = Symbol.for('growable.list');

/** Marks a buffer of text or of bytes. */
export const BUFFER_BRAND: unique symbol = Symbol.for('growable.buffer');

const SHOWN_AS: unique symbol = Symbol.for('growable.shownAs');

interface Class {
  readonly name: string;
  readonly prototype: unknown;
}

export function hasBrand(value: unknown, brand: symbol): boolean {
  return typeof value === 'object' && (value as Record<symbol, unknown> | null)?.[brand] === true;
}

/** Makes `instanceof Base` true of whatever extends any copy of `Base`. Subclasses answer as usual. */
export function brandBaseClass(Base: Class, name: string): void {
  const brand = Symbol.for(`growable.${name}`);
  Object.defineProperty(Base.prototype, brand, { value: true });
  // Not a static method, which a compiler for ES5 would assign over Function's read-only one.
  Object.defineProperty(Base, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      if (this !== Base) return Function.prototype[Symbol.hasInstance].call(this, value);
      return Object(value) === value && hasBrand(Object.getPrototypeOf(value), brand);
    },
  });
}

/** Has a subclass that users never name print, name its errors and compare as `Public` does. */
export function shownAs<Hidden extends Class>(Public: Class, Hidden: Hidden): Hidden {
  return Object.defineProperties(Hidden, {
    name: { value: Public.name },
    [SHOWN_AS]: { value: Public },
  });
}

/** The class that a user knows `value` by. */
export function publicClassOf({ constructor }: object): unknown {
  return (constructor as { [SHOWN_AS]?: Class })[SHOWN_AS] ?? constructor;
}
