import type { ItemIterator } from '../interfaces/container.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it declares what the prototype below supplies
export interface BaseIterator<T> extends ItemIterator<T> {}

/**
 * The base of our iterators, which are written by hand because a generator is several times slower. Each `next` ends in
 * a single result literal, which V8 then does not allocate.
 */
export abstract class BaseIterator<T> {
  abstract next(): IteratorResult<T, undefined>;
}

// The runtime's shared prototype supplies `[Symbol.iterator]`, and the iterator helpers where it has them.
Object.setPrototypeOf(BaseIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));

/** Only on an iterator that throws once its container has been edited: the operation that the error names. */
export const OPERATION: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.operation');

/** An iterator that ends when a loop leaves it early, as a generator does. */
export abstract class ClosingIterator<T> extends BaseIterator<T> {
  protected isDone: boolean = false;

  override return(value?: undefined): IteratorResult<T, undefined> {
    this.isDone = true;
    return { value, done: true };
  }
}
