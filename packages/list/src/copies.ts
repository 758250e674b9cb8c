// An engine tunes each piece of source text for the classes that it has met there. Methods shared
// by every list meet too many, and run ten times slower or worse. So they are written once, in
// templates/, and the build compiles a copy for each class that asks for one below.
//
// The build looks for calls of these two functions; see scripts/copies.js. Run from source, as the
// tests are, every class shares the original.

import { ListBase } from './base/list-base.js';

interface Class {
  readonly prototype: object;
}

/**
 * A copy of `Template`, and of the templates that it extends, to inherit from. Its instances are
 * instances of the originals too. Only the build passes `Copy`.
 */
export function copyOf<Template extends Class>(
  Template: Template,
  Copy: Template = Template,
): Template {
  if (Copy !== Template) {
    const isOriginal = (prototype: object): boolean =>
      Object.prototype.isPrototypeOf.call(prototype, Template.prototype);
    let last = Copy.prototype;
    while (!isOriginal(parentOf(last))) last = parentOf(last);
    Object.setPrototypeOf(last, Template.prototype);
    // Templates hold no state, so a new list can skip their constructors.
    Object.setPrototypeOf(Copy, ListBase);
  }
  return Copy;
}

/** Copies of `Template`, to share out among the kinds of typed array. Only the build passes them. */
export function copyPerKind(Template: Class, ...Copies: Class[]): Class[] {
  return Copies.length === 0 ? [Template] : Copies;
}

function parentOf(prototype: object): object {
  return Object.getPrototypeOf(prototype) as object;
}
