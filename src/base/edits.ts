// The steps by which items enter a dynamic array. They are functions, so that they take no name from a subclass.
import { checkCount, checkLimit, checkPosition } from '../core/checks.js';
import type { Growable } from '../core/growth.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { zeroLike, type Batch, type ItemFormat } from './item-format.js';

/** The length, for an operation that will change it. It throws where that cannot be done. */
export const EDITABLE_LENGTH: unique symbol = /* @__PURE__ */ Symbol();

/** Throws if the array is frozen. An edit calls it before it moves items, as it could not record the new length. */
export const CHECK_NOT_FROZEN: unique symbol = /* @__PURE__ */ Symbol();

/** The {@link ItemFormat} of an engine. */
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol();

/** Makes a batch the items of an empty array. An engine that can keep it as its storage saves a copy. */
export const ADOPT: unique symbol = /* @__PURE__ */ Symbol();

/** Puts a batch in place of a range that was checked at some length, before user code ran to make the batch. */
export const COMMIT: unique symbol = /* @__PURE__ */ Symbol();

/** Grows the capacity by the array's policy, so that a number of items fit. */
export const MAKE_ROOM: unique symbol = /* @__PURE__ */ Symbol();

/** Inserts one item. */
export const INSERT: unique symbol = /* @__PURE__ */ Symbol();

/** Puts the items of an iterable in place of a range that was checked at some length. */
export const REPLACE: unique symbol = /* @__PURE__ */ Symbol();

/** A dynamic array with its protected members. */
export interface Engine<T> extends Growable, Pick<DynamicArray<T>, 'at'> {
  readonly arrayOptions: ArrayOptions<T>;
  [EDITABLE_LENGTH](operation: string): number;
  [FORMAT](): ItemFormat<T>;
  [COMMIT](operation: string, length: number, begin: number, end: number, batch: Batch<T>): void;
  replaceItems(begin: number, end: number, items: ArrayLike<T>): void;
}

export function asEngine<T>(array: Iterable<T>): Engine<T> {
  return array as unknown as Engine<T>;
}

export function insertNew<T>(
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
    batch = format.allocate(operation, count);
    for (let i = 0; i < count; i++) batch[i] = zero();
  }
  engine[COMMIT](operation, length, index, index, batch);
}
