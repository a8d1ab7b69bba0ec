import type { ItemIterator } from '../interfaces/container.js';
import type { Primitives } from './primitives.js';

/** Walks an array by position against its current length. It is written by hand because a generator is slower. */
class PositionIterator<T> {
  /** The next position, or -1 once done: like a native iterator, it does not resume when the array grows. */
  private index: number = 0;

  constructor(private readonly array: Primitives<T>) {}

  next(): IteratorResult<T, undefined> {
    const index = this.index;
    const done = index < 0 || index >= this.array.checkedLength('values');
    this.index = done ? -1 : index + 1;
    // With a single result literal, V8 does not allocate it.
    return { value: done ? undefined : this.array.readItem(index), done } as IteratorResult<T, undefined>;
  }
}

// The runtime's shared iterator prototype supplies `[Symbol.iterator]`, and the iterator helpers where it has them.
Object.setPrototypeOf(PositionIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));

export function iterateByPosition<T>(array: Primitives<T>): ItemIterator<T> {
  return new PositionIterator(array) as unknown as ItemIterator<T>;
}
