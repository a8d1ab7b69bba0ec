/**
 * Throws `error` from a getter, unless Jest is the reader: it copies every getter of a value to print a difference, and
 * version 29 has no other way to be told.
 */
export function failGetter(error: Error): never {
  if (error.stack?.includes('deepCyclicCopy')) return undefined as never;
  throw error;
}

/** Code that sees a `length` takes us for an array-like, and would read `undefined` at every index. */
export function indexingError(): TypeError {
  return new TypeError('[index] is not an item: use get(index), or toArray()');
}

/** What two containers must share to be equal, where that is not their items in the order of iteration. */
export const CONTENTS: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.contents');
