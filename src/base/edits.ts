// The internal steps by which `AbstractDynamicArray` adds items. An engine may override a step with a faster one. The
// steps are symbol-keyed methods or free functions, so that their names cannot collide with those of a user's subclass.
//
// An edit that adds items has three stages, so that a failure leaves the array unchanged:
//
// 1. Read `EDITABLE_LENGTH`, and check the arguments against that length.
// 2. Put the new items in a batch (see `item-format.ts`). This may run user code, which may throw or edit the array.
// 3. `COMMIT` the batch: check that the length is still the same, make room, and call `replaceItems`.
import { checkCount, checkLimit, checkPosition } from '../core/checks.js';
import type { Growable } from '../core/growth.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { zeroLike, type Batch, type ItemFormat } from './item-format.js';

/** Returns the length to an operation that is about to change it. It throws if the length cannot be changed. */
export const EDITABLE_LENGTH: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Throws if the array is frozen. An edit calls it before moving any item, because the edit would otherwise fail
 * halfway, when it stores the new length.
 */
export const CHECK_NOT_FROZEN: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Returns the engine's {@link ItemFormat}. The symbol comes from `Symbol.for`, because `wrapOrdered` from another copy
 * of the package calls the format's `collect` to convert an item.
 */
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.format');

/** Fills an empty array from a batch. An engine may keep the batch as its storage, which saves a copy. */
export const ADOPT: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Replaces the range `[begin, end)` with a batch. `length` is the length against which the range was checked. It throws
 * if user code has changed the length since then.
 */
export const COMMIT: unique symbol = /* @__PURE__ */ Symbol();

/** Grows the capacity by the array's growth policy, so that `needed` items fit in total. */
export const MAKE_ROOM: unique symbol = /* @__PURE__ */ Symbol();

/** Checks a position, and inserts one item there. */
export const INSERT: unique symbol = /* @__PURE__ */ Symbol();

/** Puts the items of an iterable in a batch, and commits the batch in place of a range that is already checked. */
export const REPLACE: unique symbol = /* @__PURE__ */ Symbol();

/** Removes a range that is already checked. */
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol();

/** The members of a dynamic array that the free functions need, including protected ones. */
export interface Engine<T> extends Growable, Pick<DynamicArray<T>, 'at'> {
  readonly arrayOptions: ArrayOptions<T>;
  [EDITABLE_LENGTH](operation: string): number;
  [FORMAT](): ItemFormat<T>;
  [COMMIT](operation: string, length: number, begin: number, end: number, batch: Batch<T>): void;
  replaceItems(begin: number, end: number, items: ArrayLike<T>): void;
}

/** Casts one of slicekit's dynamic arrays to {@link Engine}, which gives access to its protected members. */
export function asEngine<T>(array: Iterable<T>): Engine<T> {
  return array as unknown as Engine<T>;
}

/**
 * Implements `extend` and `expand`, by inserting `count` items at `index`. Their value is the first of these that
 * exists: `fill`, the result of the `zero` option, the format's zero, or the zero of the first item's type.
 *
 * @param hasFill - Whether the caller passed `fill`. It is a separate flag because `undefined` is a valid fill.
 */
export function insertFilled<T>(
  operation: string,
  engine: Engine<T>,
  index: number,
  count: number,
  hasFill: boolean,
  fill: T | undefined,
): void {
  const length = engine[EDITABLE_LENGTH](operation);
  checkPosition(operation, index, length);
  const format = engine[FORMAT]();
  checkCount(operation, 'count', count);
  checkLimit(operation, length + count, format.maxLength);
  if (count === 0) return;
  const { zero } = engine.arrayOptions;
  let batch: Batch<T>;
  if (hasFill || !zero) {
    const item = hasFill ? (fill as T) : (format.zero ?? zeroLike(operation, engine.at(0)));
    batch = format.repeated(operation, item, count);
  } else {
    // `zero` is called once per item, so that the items can be separate objects.
    batch = format.allocate(operation, count);
    for (let i = 0; i < count; i++) batch[i] = format.single(operation, zero())[0];
  }
  engine[COMMIT](operation, length, index, index, batch);
}
