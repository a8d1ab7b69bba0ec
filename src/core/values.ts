/** Formats a bad value for an error message. It runs no user code, and tells `1`, `'1'` and `1n` apart. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** The equality that `Set` and `includes` use: like `===`, except that NaN equals NaN. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * Whether `value` has a method called `name`. slicekit recognises its arrays by their methods and not by `instanceof`,
 * because they may come from another copy of the package or from another realm.
 */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === 'function';
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Returns a tag such as `'[object Date]'`. Unlike `instanceof`, the tag also identifies a value from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || tagOf(value) === '[object Date]';
}
