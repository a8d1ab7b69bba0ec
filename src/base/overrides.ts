// A fast path works on an engine's storage directly, and so bypasses methods that a user's subclass may have
// overridden. So it first calls `isBuiltInClass` or `hasBuiltInAccess`. Both are false for a user's own engine.
//
// A few fast paths make neither check. In the slice, ring and typed engines, `push` and `pop` bypass `replaceItems`
// even if a subclass overrides it. So do `pushFront` and `popFront` in the ring engine.

/** The key under which `specialize` stores a class on its own prototype. A user's subclass inherits the value. */
export const BUILT_IN_CLASS: unique symbol = /* @__PURE__ */ Symbol();

interface MaybeBuiltIn {
  readonly [BUILT_IN_CLASS]?: { readonly prototype: object };
}

/** The methods that an operation bypasses when it reads or writes items in the storage. */
const ACCESS_METHODS = ['len', 'get', 'set', 'swap', 'toArray', 'filter', 'readItem', 'writeItem'];

/**
 * Whether `container` is of one of slicekit's classes, and not of a subclass. A fast path calls this before it changes
 * the length.
 */
export function isBuiltInClass(container: object): boolean {
  return container.constructor === (container as MaybeBuiltIn)[BUILT_IN_CLASS];
}

/** Whether `container` reads and writes its items as slicekit's class does, even if it is of a subclass. */
export function hasBuiltInAccess(container: object): boolean {
  return isBuiltInClass(container) || inheritsAccessMethods(container);
}

function inheritsAccessMethods(container: object): boolean {
  const builtIn = (container as MaybeBuiltIn)[BUILT_IN_CLASS]?.prototype;
  if (builtIn === undefined) return false;
  return ACCESS_METHODS.every((name) => container[name as keyof object] === builtIn[name as keyof object]);
}
