// A finger remembers the leaf that a tree used lately, so that the next access near that place needs no search.
//
// Fingers are a cache and not part of a tree's value. They live in a non-enumerable property, so equality testers
// ignore them and a deep clone starts without any.
import { defineHidden } from '../../core/interop/deep-clone.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';
import { Node } from './nodes.js';

const NO_LEAF: Node<never, never> = /* @__PURE__ */ new Node({}, NO_ITEMS as never[], undefined, undefined);

export class Finger<K, V> {
  /** The leaf that holds the ranks `[start, end)`. The range is empty while the finger points nowhere. */
  leaf: Node<K, V> = NO_LEAF;
  /** `leaf.keys`, which saves a load on every access. */
  keys: K[] = NO_LEAF.keys;
  start: number = 0;
  end: number = 0;
  /** The tree's token, if the tree owned the leaf when the finger moved there. `set` reads this, not `leaf.owner`. */
  owner: object | undefined = undefined;
  /** The tree's other finger. It has two, because much work goes back and forth between two places. */
  other: Finger<K, V> = this;

  pointAt(leaf: Node<K, V>, start: number, owner?: object): this {
    this.owner = owner;
    this.leaf = leaf;
    this.keys = leaf.keys;
    this.start = start;
    this.end = start + leaf.keys.length;
    return this;
  }
}

/** The object in which a tree keeps the finger that it moved last. In a deep clone the property is absent. */
export interface FingerCache<K, V> {
  newest?: Finger<K, V>;
}

/**
 * The cache that all trees share until they need fingers, because creating a cache takes time. Its fingers always point
 * nowhere. It has the same shape as any other cache, which keeps every read of a cache monomorphic in V8.
 */
export const NO_FINGERS: FingerCache<never, never> = /* @__PURE__ */ newFingerCache();

/** Whether a tree may move the fingers in `cache`. Otherwise it must first create a cache of its own. */
export function isOwnCache<K, V>(cache: FingerCache<K, V>): boolean {
  return cache !== NO_FINGERS && cache.newest !== undefined;
}

/** Creating a cache takes about as long as this many searches. */
const SEARCHES_PER_CACHE = 16;

/** Counts the searches of all sorted trees that have no cache. A count in each tree would make equal trees differ. */
let uncachedSearches = 0;

/**
 * Counts a search by a sorted tree that has no cache, and returns true for one in every `SEARCHES_PER_CACHE`. A busy
 * tree is therefore likely to get a cache soon, and a snapshot that is read only once seldom does.
 */
export function isCacheDue(): boolean {
  uncachedSearches = (uncachedSearches + 1) % SEARCHES_PER_CACHE;
  return uncachedSearches === 0;
}

export function newFingerCache<K, V>(): FingerCache<K, V> {
  const newest = new Finger<K, V>();
  newest.other = new Finger();
  newest.other.other = newest;
  const cache = {};
  defineHidden(cache, { newest });
  return cache;
}

/** Makes both fingers point nowhere, so that neither is stale or keeps a removed item alive. */
export function clearFingers<K, V>({ newest }: FingerCache<K, V>): void {
  if (newest === undefined || newest.end === 0) return;
  newest.pointAt(NO_LEAF, 0);
  newest.other.pointAt(NO_LEAF, 0);
}
