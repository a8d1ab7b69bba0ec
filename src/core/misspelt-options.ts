// An unknown option is ignored, so that an object may serve other ends too. These are the exceptions: the words of other
// libraries, and ours in the wrong place, with a value that asks for another result than the caller would get.

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isTrue = (value: unknown): boolean => value === true;
const isFalse = (value: unknown): boolean => value === false;

export const meansDescending = (value: unknown): boolean =>
  typeof value === 'string' && /^desc(end(ing)?)?\b/i.test(value);

/** What an option asks for; the values with which it does; and its names. */
const WORDS = [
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
 * For each thing that matters to the result in some place, how to ask for it there. If that starts with the name of an
 * option which the caller has given, the matter is settled, and other words for it are left alone.
 */
export type Spellings = { readonly [Meaning in (typeof WORDS)[number][0]]?: string } & {
  /** The options of that place, which need no look. */
  readonly own: readonly string[];
};

export function checkSpelling(operation: string, options: object, spellings: Spellings): void {
  const given = options as Record<string, unknown>;
  // A loop over the caller's few options is much quicker than looking up every word.
  for (const name in given) if (!spellings.own.includes(name)) checkWord(operation, given, name, spellings);
}

function checkWord(operation: string, given: Record<string, unknown>, name: string, spellings: Spellings): void {
  for (const [meaning, asks, names] of WORDS) {
    const ours = spellings[meaning];
    if (ours === undefined || !asks(given[name]) || !` ${names} `.includes(` ${name} `)) continue;
    if (given[ours.split(':')[0]] === undefined)
      throw new TypeError(`${operation}: there is no option ${name}; use ${ours}`);
  }
}
