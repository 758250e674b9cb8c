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

/** A copy of `Template` to inherit from. Its instances are instances of the public original too. */
export function copyOf<Template extends Class>(Template: Template): Template {
  // Templates hold no state, so a new list can skip their constructors.
  return Object.setPrototypeOf(Template, ListBase) as Template;
}

/** Copies of a class, to share out among the kinds of typed array. */
export function copyPerKind(...Copies: Class[]): Class[] {
  return Copies;
}
