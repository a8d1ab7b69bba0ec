/**
 * Makes `fields` properties of `owner` that are not enumerable: methods, or a cache, which cloners and equality testers
 * must pass over. A deep clone therefore lacks a cache, and its class has to be ready for that.
 */
export function hide(owner: object, fields: object): void {
  for (const key of Reflect.ownKeys(fields)) {
    Object.defineProperty(owner, key, { value: fields[key as keyof object], writable: true, configurable: true });
  }
}

/**
 * A field that holds this no longer does in a deep clone, and yet the two are deeply equal. It is frozen, so that Vue
 * makes no proxy of it.
 */
export const UNCLONED: object = /* @__PURE__ */ Object.freeze({});
