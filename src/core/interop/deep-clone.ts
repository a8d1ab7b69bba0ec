// Support for deep cloners and deep equality testers, such as lodash's `cloneDeep` and Jest's `toEqual`. They visit an
// object's enumerable properties, and know nothing about its class.

/**
 * Defines each of `fields` on `owner` as a non-enumerable property, so that cloners and equality testers skip it. Use
 * it for methods and caches. A deep clone lacks these properties, so the class must cope with a missing cache.
 */
export function defineHidden(owner: object, fields: object): void {
  for (const key of Reflect.ownKeys(fields)) {
    Object.defineProperty(owner, key, { value: fields[key as keyof object], writable: true, configurable: true });
  }
}

/**
 * A sentinel for detecting deep clones. A cloner replaces it with another empty object, so `field !== UNCLONED` means
 * that the owner was cloned. Deep equality is unaffected. It is frozen so that Vue does not wrap it in a proxy.
 */
export const UNCLONED: object = /* @__PURE__ */ Object.freeze({});
