// No getter of ours may throw, because Jest reads them all when it prints a difference.

/** What a getter returns in place of throwing: an object that calls `fail` once it is used as a number or as text. */
export function trap(fail: () => never): never {
  return { [Symbol.toPrimitive]: fail } as never;
}

/** Code that sees a `length` takes us for an array-like, and would read `undefined` at every index. */
export function failIndexing(): never {
  throw new TypeError('[index] is not an item: use get(index), or toArray()');
}
