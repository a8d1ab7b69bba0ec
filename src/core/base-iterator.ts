import type { ItemIterator } from '../interfaces/container.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it declares what the prototype below supplies
export interface BaseIterator<T> extends ItemIterator<T> {}

/**
 * The base of slicekit's iterators, which are written by hand because a generator is several times slower. Each `next`
 * must end in a single result literal, because V8 can then avoid allocating the result.
 */
export abstract class BaseIterator<T> {
  abstract next(): IteratorResult<T, undefined>;
}

// The runtime's shared prototype supplies `[Symbol.iterator]`, and the iterator helpers where it has them.
Object.setPrototypeOf(BaseIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));

/**
 * A field that exists only on iterators that throw once their container has been edited. It holds the name of the
 * operation for the error message, so that a method such as `forEach` can put its own name there.
 */
export const OPERATION: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.operation');

/** An iterator that ends when a loop leaves it early, as a generator does. */
export abstract class ClosingIterator<T> extends BaseIterator<T> {
  protected isDone: boolean = false;

  override return(value?: undefined): IteratorResult<T, undefined> {
    this.isDone = true;
    return { value, done: true };
  }
}
