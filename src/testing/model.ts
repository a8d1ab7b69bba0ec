// The reference model: what each method of a dynamic array does, expressed on a native array. Each operation also
// describes the shape of its arguments, so that the cases can generate valid and invalid calls for every method.
// The arguments of a call are its "place" (where the method acts), followed by its "payload" (what the method writes).
import { assertSame, showCall } from './assertions.js';
import { invoke, type Item, type Sample } from './subject.js';

/**
 * The leading arguments of a method, which say where it acts.
 *
 * - `'none'`: no arguments.
 * - `'end'`: no arguments, but the array must not be empty, as for `pop`.
 * - `'index'`: the index of an item.
 * - `'pair'`: the indices of two items.
 * - `'position'`: an insertion point, from 0 up to and including the length.
 * - `'range'`: two positions, `begin` and `end`, with `begin <= end`.
 */
export type Place = 'none' | 'end' | 'index' | 'pair' | 'position' | 'range';

/** The arguments after the place: none, one item, a list of items, or (`'count'`) a count and an item to fill with. */
type Payload = 'none' | 'item' | 'items' | 'count';

export interface Operation {
  readonly method: string;
  readonly place: Place;
  readonly payload: Payload;
  /** Makes the equivalent change to the native array `items`, and returns what the method should return. */
  readonly model: (items: Item[], ...args: never[]) => unknown;
}

function operation(method: string, place: Place, payload: Payload, model: Operation['model']): Operation {
  return { method, place, payload, model };
}

/** Replaces the range `[begin, end)` with `added`. */
function splice(items: Item[], begin: number, end: number, added: Item[] = []): void {
  items.splice(begin, end - begin, ...added);
}

/** Removes the range, and fills the gap with items from the back: as many as were removed, or all that follow it. */
function cutWithoutOrder(items: Item[], begin: number, end: number): void {
  const removedCount = end - begin;
  const moved = items.splice(Math.max(end, items.length - removedCount));
  splice(items, begin, end, moved);
}

function removeWithoutOrder(items: Item[], index: number): Item {
  const item = items[index];
  cutWithoutOrder(items, index, index + 1);
  return item;
}

function swap(items: Item[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

const copies = (count: number, item: Item): Item[] => new Array<Item>(count).fill(item);

/** The operations that do not change the length. Views have these too. `void` marks a method that returns nothing. */
export const ACCESSES: readonly Operation[] = [
  operation('get', 'index', 'none', (items, i: number) => items[i]),
  operation('set', 'index', 'item', (items, i: number, item: Item) => void (items[i] = item)),
  operation('swap', 'pair', 'none', swap),
  operation('front', 'end', 'none', (items) => items[0]),
  operation('back', 'end', 'none', (items) => items[items.length - 1]),
  operation('setFront', 'end', 'item', (items, item: Item) => void (items[0] = item)),
  operation('setBack', 'end', 'item', (items, item: Item) => void (items[items.length - 1] = item)),
  operation('reverse', 'none', 'none', (items) => void items.reverse()),
  operation('fill', 'none', 'item', (items, item: Item) => void items.fill(item)),
];

const accessesNamed = (...methods: string[]): Operation[] => ACCESSES.filter(({ method }) => methods.includes(method));

/** The accesses that a read-only array has. */
export const READS: readonly Operation[] = accessesNamed('get', 'front', 'back');

/** The accesses that a sequence has. */
export const SEQUENCE_ACCESSES: readonly Operation[] = accessesNamed('front', 'back', 'setFront', 'setBack', 'reverse');

/** The operations that change the length or the capacity. Views do not have these. */
export const EDITS: readonly Operation[] = [
  operation('push', 'none', 'item', (items, item: Item) => void items.push(item)),
  operation('pop', 'end', 'none', (items) => items.pop()),
  operation('pushFront', 'none', 'item', (items, item: Item) => void items.unshift(item)),
  operation('popFront', 'end', 'none', (items) => items.shift()),
  operation('insert', 'position', 'item', (items, i: number, item: Item) => splice(items, i, i, [item])),
  operation('remove', 'index', 'none', (items, i: number) => items.splice(i, 1)[0]),
  operation('removeWithoutOrder', 'index', 'none', removeWithoutOrder),
  operation('append', 'none', 'items', (items, added: Item[]) => void items.push(...added)),
  operation('insertSequence', 'position', 'items', (items, i: number, added: Item[]) => splice(items, i, i, added)),
  operation('replace', 'range', 'items', splice),
  operation('cut', 'range', 'none', splice),
  operation('cutWithoutOrder', 'range', 'none', cutWithoutOrder),
  operation('extend', 'none', 'count', (items, count: number, fill: Item) => void items.push(...copies(count, fill))),
  operation('expand', 'position', 'count', (items, i: number, count: number, fill: Item) =>
    splice(items, i, i, copies(count, fill)),
  ),
  operation('shrink', 'none', 'none', () => undefined),
];

/** Values that are not a valid index of any array. */
export const NON_INTEGERS: readonly unknown[] = [0.5, NaN, Infinity, '0', 0n, undefined, null];

/** Every valid list of leading arguments for an array of `length` items. */
export function validPlaces(place: Place, length: number): number[][] {
  const indices = Array.from({ length }, (_, index) => index);
  const positions = [...indices, length];
  switch (place) {
    case 'none':
      return [[]];
    case 'end':
      return length > 0 ? [[]] : [];
    case 'index':
      return indices.map((index) => [index]);
    case 'pair':
      return indices.flatMap((i) => indices.map((j) => [i, j]));
    case 'position':
      return positions.map((position) => [position]);
    case 'range':
      return positions.flatMap((begin) => positions.slice(begin).map((end) => [begin, end]));
  }
}

/** Lists of leading arguments that an array of `length` items must reject. */
export function invalidPlaces(place: Place, length: number): unknown[][] {
  if (place === 'none') return [];
  // The call has no leading arguments, and is invalid only on an empty array.
  if (place === 'end') return length > 0 ? [] : [[]];
  const firstTooLarge = place === 'index' || place === 'pair' ? length : length + 1;
  const badIndices = [-1, firstTooLarge, 2 ** 32, ...NON_INTEGERS];
  if (place === 'index' || place === 'position') return badIndices.map((index) => [index]);
  const pairs = badIndices.flatMap((index) => [
    [index, 0],
    [0, index],
    [index, index],
  ]);
  const reversedRange = [1, 0];
  return place === 'range' ? [...pairs, reversedRange] : pairs;
}

/**
 * Chooses valid leading arguments for an array of `length` items, from two random numbers in `[0, 1)`. Returns
 * `undefined` if the operation needs an item and the array is empty.
 */
export function pickPlace(place: Place, length: number, first: number, second: number): number[] | undefined {
  const position = Math.floor(first * (length + 1));
  if (place === 'none') return [];
  if (place === 'position') return [position];
  if (place === 'range') {
    // Cubing keeps most ranges short, so that the array can grow over a series of random edits.
    const rangeLength = Math.floor(second ** 3 * (length - position + 1));
    return [position, position + rangeLength];
  }
  if (length === 0) return undefined;
  if (place === 'end') return [];
  const index = Math.floor(first * length);
  return place === 'index' ? [index] : [index, Math.floor(second * length)];
}

/** Builds the trailing arguments of a call. For `'count'`, they ask for `added.length` copies of `item`. */
export function payloadOf(payload: Payload, item: Item, added: Item[]): unknown[] {
  switch (payload) {
    case 'none':
      return [];
    case 'item':
      return [item];
    case 'items':
      return [added];
    case 'count':
      return [added.length, item];
  }
}

/** Makes the same valid call on the sample and on `modelItems`, and asserts that the results and the items agree. */
export function checkCall(sample: Sample<object>, modelItems: Item[], operation: Operation, args: unknown[]): void {
  const label = showCall(operation.method, args, modelItems);
  const expected = operation.model(modelItems, ...(args as never[]));
  assertSame(label, invoke(sample.array, operation.method, args), expected);
  sample.expect(label, modelItems);
}
