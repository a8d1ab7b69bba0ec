// The callback methods (`forEach`, `map` and so on) are written once, as loops over a `Walk`. An array is its own walk,
// so its loops allocate nothing. Any other container wraps its iterator in an `IteratorWalk`.

/** Starts a {@link Walk} over a container. */
export const WALK: unique symbol = /* @__PURE__ */ Symbol();

/** Moves a {@link Walk} to the next item. */
export const ADVANCE: unique symbol = /* @__PURE__ */ Symbol();

export interface Walk<T> {
  /** Moves to `index`, and returns whether there is an item there. A loop calls it once each for 0, 1, 2 and so on. */
  [ADVANCE](index: number, operation: string): boolean;
  /** Returns the item at `index`, to which the walk has just advanced. */
  readItem(index: number): T;
}

/** A walk over the items of an iterator. */
export class IteratorWalk<T> implements Walk<T> {
  private item: T | undefined = undefined;

  constructor(private readonly iterator: Iterator<T>) {}

  [ADVANCE](): boolean {
    const { done, value } = this.iterator.next();
    this.item = value;
    return !done;
  }

  readItem(): T {
    return this.item as T;
  }
}
