/** Keeps a subclass out of sight: its lists print, and name their errors, as its parent's. */
export function inheritConstructor(Subclass: { readonly prototype: object }): void {
  const { prototype } = Subclass;
  prototype.constructor = (Object.getPrototypeOf(prototype) as object).constructor;
}
