// Catches options that the caller expects to work, but that would be ignored and so give a wrong result.
//
// slicekit normally ignores an unknown option, so that an options object can also hold other data. But ignoring
// `{ desc: true }` would silently sort the wrong way. So an option is refused when all of these hold:
//
// - Its name is used by another library, or by another part of slicekit.
// - Its value asks for something other than the default. `{ desc: false }` is harmless.
// - The caller has not also passed the correct option.

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isTrue = (value: unknown): boolean => value === true;
const isFalse = (value: unknown): boolean => value === false;

/** Whether `value` is a string such as `'desc'`, `'DESC'` or `'descending'`. */
export const meansDescending = (value: unknown): boolean =>
  typeof value === 'string' && /^desc(end(ing)?)?\b/i.test(value);

/**
 * The option names to look out for. Each row holds what the caller wants, a test for the values that ask for it, and
 * the names, separated by spaces. For example, `ascending: false` and `asc: false` both ask for `reverse`.
 */
const KNOWN_NAMES = [
  ['compare', isFunction, 'compare comparator comparer compareFn cmp'],
  ['key', isFunction, 'key priority by'],
  ['reverse', isTrue, 'descending desc reverse reversed backward'],
  ['reverse', isFalse, 'ascending asc'],
  ['reverse', meansDescending, 'order direction dir sortOrder'],
  ['missingFirst', (value: unknown) => value === 'first', 'nulls'],
  ['missingFirst', isTrue, 'nullsFirst'],
  ['excludeLow', isFalse, 'includeLow lowInclusive inclusive'],
  ['includeHigh', isFalse, 'excludeHigh'],
  ['includeHigh', isTrue, 'highInclusive inclusive'],
] as const;

/**
 * Describes the options of one function or constructor. Each field is named after an entry in the first column of
 * `KNOWN_NAMES`, and holds the advice that the error shows. For example, `{ reverse: 'descending: true' }` means that
 * `desc: true` is refused, with the advice to write `descending: true`. An entry that has no field is not checked.
 *
 * The advice up to its first colon is read as the name of the correct option. If the caller has passed that option,
 * other names for the same meaning are ignored.
 */
export type Spellings = { readonly [Meaning in (typeof KNOWN_NAMES)[number][0]]?: string } & {
  /** The options that the function really has. They are never refused. */
  readonly own: readonly string[];
};

/** Throws a `TypeError` that names the correct option if `options` has a misspelt one. */
export function checkSpelling(operation: string, options: object, spellings: Spellings): void {
  const given = options as Record<string, unknown>;
  // Looping over the caller's few options is much faster than looking up every known name.
  for (const name in given) {
    if (!spellings.own.includes(name)) checkUnknownOption(operation, given, name, spellings);
  }
}

function checkUnknownOption(
  operation: string,
  given: Record<string, unknown>,
  name: string,
  spellings: Spellings,
): void {
  for (const [meaning, asksForMeaning, names] of KNOWN_NAMES) {
    const advice = spellings[meaning];
    if (advice === undefined || !asksForMeaning(given[name])) continue;
    // The added spaces make this match whole names only.
    if (!` ${names} `.includes(` ${name} `)) continue;
    const correctOption = advice.split(':')[0];
    if (given[correctOption] === undefined) {
      throw new TypeError(`${operation}: there is no option ${name}; use ${advice}`);
    }
  }
}
