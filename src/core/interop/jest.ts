// Support for test runners and other generic code that inspects a container without knowing its class.

/**
 * Throws `error` from a getter, unless Jest is reading the getter. To print a difference, Jest copies a value by
 * calling all of its getters. Jest 29 offers no way to opt out, so this looks for Jest's copying function in the stack
 * trace.
 */
export function failGetter(error: Error): never {
  if (error.stack?.includes('deepCyclicCopy')) return undefined as never;
  throw error;
}

/**
 * The error for `container[0]`. Code that sees a `length` treats a container as an array-like, and would otherwise
 * silently read `undefined` at every index.
 */
export function indexingError(): TypeError {
  return new TypeError('[index] is not an item: use get(index), or toArray()');
}

/**
 * A method that returns what two containers must have in common to be equal. A container defines it only if that is not
 * simply its items in iteration order. `testing/container-equality.ts` calls it.
 */
export const CONTENTS: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.contents');
