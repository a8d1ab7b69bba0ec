import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { failNoArray, findSource, ownSource } from '../access/sources.js';
import { checkSameLength } from '../core/checks.js';
import { OTHER_LANE, perLane } from '../core/v8/lanes.js';
import { hasMethod, sameValueZero } from '../core/values.js';
import type { Container } from '../interfaces/container.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import { checkedEquality, checkEqualityTest, probeEquality } from '../order/equality-test.js';

/**
 * Returns whether `a` and `b` have equal items in the same order. They may be different kinds of array or container.
 *
 * @cost O(n).
 * @cost On a stable priority queue or a `TopK`: O(n log n), because these containers sort their items before they
 * iterate.
 * @param isEqual - Tests an item of `a` and an item of `b`. By default, items are compared as in a `Set`: by `===`,
 * except that NaN equals NaN.
 * @throws `TypeError` if `a` or `b` is not an array or a container.
 * @throws `TypeError` if `isEqual` turns out to be a comparator, a key function or an `async` function, instead of an
 * equality test.
 * @throws {@link ConcurrentModificationError} if `isEqual` changes the length of `a` or `b`.
 * @example
 * ```ts
 * equal(SliceDynamicArray.of(1, NaN), Float64Array.of(1, NaN)); // => true
 * ```
 * @category Algorithms
 */
export function equal<A, B = A>(
  a: ReadonlyIndexable<A> | Container<A>,
  b: ReadonlyIndexable<B> | Container<B>,
  isEqual: (a: A, b: B) => boolean = sameValueZero,
): boolean {
  checkEqualityTest('equal', isEqual);
  const left = sourceInOrder(a);
  const right = sourceInOrder(b);
  try {
    return areEqual(left, right, isEqual);
  } finally {
    // This lets a container's generator run its `finally` block.
    if (left instanceof IteratorSource) left.iterator.return?.();
    if (right instanceof IteratorSource) right.iterator.return?.();
  }
}

function areEqual<A, B>(left: Source<A>, right: Source<B>, isEqual: (a: A, b: B) => boolean): boolean {
  const length = left[LENGTH]('equal');
  if (right[LENGTH]('equal') !== length) return false;
  const lane = left[LANE] === right[LANE] ? left[LANE] : OTHER_LANE;
  return isEqual === sameValueZero
    ? areSame[lane](left, right, length)
    : areEqualBy[lane](left, right, length, isEqual);
}

/**
 * Stands in for a source, for a container that cannot be read by index. `readItem` ignores the index and returns the
 * next item, so the caller must read each item once, in order.
 */
class IteratorSource<T> {
  readonly [LANE]: number = OTHER_LANE;
  readonly iterator: Iterator<T>;

  constructor(private readonly container: Container<T>) {
    this.iterator = container.values();
  }

  [LENGTH](): number {
    return this.container.len();
  }

  readItem(): T {
    return this.iterator.next().value;
  }
}

function sourceInOrder<T>(items: ReadonlyIndexable<T> | Container<T>): Source<T> {
  const source = findSource(items);
  if (source !== undefined) return source;
  if (!hasMethod(items, 'len') || !hasMethod(items, 'values') || ownSource(items) === null) failNoArray('equal', items);
  return new IteratorSource(items as Container<T>) as unknown as Source<T>;
}

/** Whether the first `length` items of `a` and `b` are equal by the rule of a `Set`. */
const areSame = perLane(function (a: Source<unknown>, b: Source<unknown>, length: number): boolean {
  for (let i = 0; i < length; i++) {
    const left = a.readItem(i);
    const right = b.readItem(i);
    // Only NaN differs from itself, so this treats two NaNs as equal.
    if (left !== right && (left === left || right === right)) return false;
  }
  return true;
});

/** Whether `isEqual` accepts each of the first `length` pairs of items. */
const areEqualBy = perLane(function <A, B>(
  a: Source<A>,
  b: Source<B>,
  length: number,
  isEqual: (a: A, b: B) => unknown,
): boolean {
  for (let i = 0; i < length; i++) {
    const left = a.readItem(i);
    const right = b.readItem(i);
    const result = isEqual(left, right);
    const isSame = checkedEquality('equal', isEqual, left, right, result);
    checkSameLength('equal', length, a[LENGTH]('equal'));
    checkSameLength('equal', length, b[LENGTH]('equal'));
    if (isSame) continue;
    if (result === 0 || result === 0n) checkZeroIsNotATie(a, b, i, left, right, isEqual);
    return false;
  }
  return true;
});

/**
 * Throws a `TypeError` if `isEqual` proves to be a comparator. It returned 0 for `left` and `right`, the items at
 * `index`, which means either "not equal" or a comparator's tie. A real equality test accepts an item paired with
 * itself. A comparator does not, and returns a negative number for some other pair. The loop below looks for such a
 * pair, on which `probeEquality` throws.
 */
function checkZeroIsNotATie<A, B>(
  a: Source<A>,
  b: Source<B>,
  index: number,
  left: A,
  right: B,
  isEqual: (a: A, b: B) => unknown,
): void {
  if (probeEquality('equal', isEqual, left, left)) return;
  for (let i = index + 1; i < a[LENGTH]('equal') && i < b[LENGTH]('equal'); i++) {
    for (const later of [a.readItem(i), b.readItem(i)]) {
      probeEquality('equal', isEqual, left, later);
      probeEquality('equal', isEqual, later, right);
    }
  }
}
