import { ClosingIterator } from '../core/base-iterator.js';
import { checkFunction, failType } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { hasMethod, sameValueZero } from '../core/values.js';
import type { ItemIterator } from '../interfaces/container.js';

/**
 * What `drain` takes: a `Stack`, a `Queue`, or one of the three priority queues.
 *
 * @inline
 */
type Drainable<T> = { isEmpty(): boolean; peek(): T } & ({ dequeue(): T } | { pop(): T });

/** The iterator of `drain`. Each step removes one item from the container. */
class DrainIterator<T> extends ClosingIterator<T> {
  constructor(
    private readonly container: Drainable<T>,
    private readonly shouldTake: ((item: T) => unknown) | undefined,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { container } = this;
    this.isDone ||= container.isEmpty() || !this.isNextItemWanted();
    const done = this.isDone;
    let value: T | undefined;
    if (!done) value = 'dequeue' in container ? container.dequeue() : container.pop();
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Asks `shouldTake` about the next item, and checks that an accepted item is still the next one afterwards. */
  private isNextItemWanted(): boolean {
    const { container, shouldTake } = this;
    if (shouldTake === undefined) return true;
    const item = container.peek();
    if (!shouldTake(item)) return false;
    if (!container.isEmpty() && sameValueZero(container.peek(), item)) return true;
    throw new ConcurrentModificationError('drain: shouldTake changed which item is next');
  }
}

/**
 * Returns a lazy iterator that removes and yields the items of a container until the container is empty. It works on a
 * {@link Stack}, a {@link Queue}, a {@link PriorityQueue}, a {@link MinQueue} or a {@link KeyedPriorityQueue}. Use it
 * instead of the loop `while ((item = array.pop()) !== undefined)`. That loop does not work on these containers,
 * because `pop` and `dequeue` throw when no item is left.
 *
 * The loop also receives the items that are added while it runs. If you leave the loop early, the remaining items stay
 * in the container.
 *
 * @cost One `pop` or `dequeue` per step.
 * @param shouldTake - Called with `container.peek()` before each removal. A falsy result ends the loop, and leaves that
 * item in the container.
 * @example
 * ```ts
 * const timers = new PriorityQueue([30, 10, 20]);
 * [...drain(timers, (due) => due <= 20)]; // => [10, 20]
 * timers.len(); // => 1
 *
 * const pending = new Queue([1]);
 * for (const number of drain(pending)) if (number < 3) pending.enqueue(number + 1);
 * pending.isEmpty(); // => true
 * ```
 * @throws `TypeError` if `container` is not one of those five containers, or `shouldTake` is not a function.
 * @throws {@link ConcurrentModificationError} if `shouldTake` changes which item is next, and then returns a truthy
 * value.
 * @category Containers
 */
export function drain<T>(container: Drainable<T>, shouldTake?: (item: T) => unknown): ItemIterator<T> {
  const canRemove = hasMethod(container, 'dequeue') || hasMethod(container, 'pop');
  if (!canRemove || !hasMethod(container, 'peek') || !hasMethod(container, 'isEmpty')) {
    failType('drain', 'container', container, 'a Stack, a Queue or a priority queue');
  }
  if (shouldTake !== undefined) checkFunction('drain', 'shouldTake', shouldTake);
  return new DrainIterator(container, shouldTake);
}
