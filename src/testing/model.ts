// What each method does, in terms of a plain array.
import { assertSame, showCall } from './assertions.js';
import { invoke, type Item, type Sample } from './subject.js';

/** The leading arguments of a method. `'end'` is none, but needs an item; a `'position'` may be the length. */
export type Place = 'none' | 'end' | 'index' | 'pair' | 'position' | 'range';

/** The arguments that follow. `'count'` is a count and a fill. */
type Payload = 'none' | 'item' | 'items' | 'count';

export interface Operation {
  readonly method: string;
  readonly place: Place;
  readonly payload: Payload;
  /** Applies the call to `items`, and returns its result. */
  readonly model: (items: Item[], ...args: never[]) => unknown;
}

function operation(method: string, place: Place, payload: Payload, model: Operation['model']): Operation {
  return { method, place, payload, model };
}

function splice(items: Item[], begin: number, end: number, added: Item[] = []): void {
  items.splice(begin, end - begin, ...added);
}

function cutWithoutOrder(items: Item[], begin: number, end: number): void {
  const moved = items.splice(Math.max(end, items.length - (end - begin)));
  splice(items, begin, end, moved);
}

function removeWithoutOrder(items: Item[], index: number): Item {
  const item = items[index];
  cutWithoutOrder(items, index, index + 1);
  return item;
}

const copies = (count: number, item: Item): Item[] => new Array<Item>(count).fill(item);

/** The operations that leave the length alone, which views have too. */
export const ACCESSES: readonly Operation[] = [
  operation('get', 'index', 'none', (items, i: number) => items[i]),
  operation('set', 'index', 'item', (items, i: number, item: Item) => void (items[i] = item)),
  operation(
    'swap',
    'pair',
    'none',
    (items, i: number, j: number) => void ([items[i], items[j]] = [items[j], items[i]]),
  ),
  operation('front', 'end', 'none', (items) => items[0]),
  operation('back', 'end', 'none', (items) => items[items.length - 1]),
  operation('setFront', 'end', 'item', (items, item: Item) => void (items[0] = item)),
  operation('setBack', 'end', 'item', (items, item: Item) => void (items[items.length - 1] = item)),
  operation('reverse', 'none', 'none', (items) => void items.reverse()),
  operation('fill', 'none', 'item', (items, item: Item) => void items.fill(item)),
];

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

/** Values that are no index of any array. */
export const NON_INTEGERS: readonly unknown[] = [0.5, NaN, Infinity, '0', 0n, undefined, null];

/** Every valid choice of leading arguments at `length`. */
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

/** Leading arguments that must be refused at `length`. */
export function invalidPlaces(place: Place, length: number): unknown[][] {
  if (place === 'none' || place === 'end') return validPlaces(place, length).length > 0 ? [] : [[]];
  const bad = [-1, place === 'index' || place === 'pair' ? length : length + 1, 2 ** 32, ...NON_INTEGERS];
  if (place === 'index' || place === 'position') return bad.map((index) => [index]);
  const pairs = bad.flatMap((index) => [
    [index, 0],
    [0, index],
    [index, index],
  ]);
  return place === 'range' ? [...pairs, [1, 0]] : pairs;
}

/** Valid leading arguments at `length`, from two fractions in `[0, 1)`; or `undefined` if there are none. */
export function pickPlace(place: Place, length: number, first: number, second: number): number[] | undefined {
  const position = Math.floor(first * (length + 1));
  if (place === 'none') return [];
  if (place === 'position') return [position];
  // Cubing keeps most ranges short, so that the array can grow.
  if (place === 'range') return [position, position + Math.floor(second ** 3 * (length - position + 1))];
  if (length === 0) return undefined;
  const indices = [Math.floor(first * length), Math.floor(second * length)];
  return indices.slice(0, { end: 0, index: 1, pair: 2 }[place]);
}

/** The trailing arguments that add `added`, or `item` if the method takes just one. */
export function payloadOf(payload: Payload, item: Item, added: Item[]): unknown[] {
  return { none: [], item: [item], items: [added], count: [added.length, item] }[payload];
}

/** Makes a valid call on the array and on `model`, and compares the results and the items. */
export function checkCall(
  sample: Sample<object>,
  model: Item[],
  { method, model: apply }: Operation,
  args: unknown[],
): void {
  const what = showCall(method, args, model);
  const expected = apply(model, ...(args as never[]));
  assertSame(what, invoke(sample.array, method, args), expected);
  sample.expect(what, model);
}
