/**
 * Makes `fields` properties of `owner` that are not enumerable: methods, or a cache, which cloners and equality testers
 * must pass over. A deep clone therefore lacks a cache, and its class has to be ready for that.
 */
export function hide(owner: object, fields: object): void {
  for (const key of Reflect.ownKeys(fields)) {
    Object.defineProperty(owner, key, { value: fields[key as keyof object], writable: true, configurable: true });
  }
}

/** The base of a structure that Vue must leave alone, because reads change it and edits pass through broken states. */
export abstract class Unobserved {
  /** A `Symbol.toStringTag` would also do, but would make cloners share the structure instead of copying it. */
  get __v_skip(): true {
    return true;
  }
}
