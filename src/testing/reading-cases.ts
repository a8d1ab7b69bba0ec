// The cases for the methods that only read an array or a view. Each method must give the same result as on a native
// array, except for the bad indices that a native array would round or clamp. It must leave the items unchanged.
import type { RandomAccessArray } from '../interfaces/array.js';
import { assertSame, assertThrows, showCall } from './assertions.js';
import { invalidPlaces, NON_INTEGERS, validPlaces } from './model.js';
import { casesOf, invoke, SMALL_LENGTHS, type ContractCase, type Item, type Source, type Subject } from './subject.js';

/** Asserts something about `array`, which holds the same items as the native array `items`. */
type Check = (array: RandomAccessArray<Item>, items: Item[]) => void;

/** The methods that native arrays have too, with the same behaviour. */
const NATIVE_METHODS = ['forEach', 'map', 'some', 'every', 'find', 'findIndex'];

/** Calls `method` with `callback`. Returns a pair: the result, and the `[item, index]` of each call to the callback. */
function observe(target: object, method: string, callback: (item: Item, index: number) => unknown): unknown {
  const calls: unknown[] = [];
  const recordingCallback = (item: Item, index: number): unknown => {
    calls.push([item, index]);
    return callback(item, index);
  };
  const result = invoke(target, method, [recordingCallback]);
  return [result, calls];
}

/** Each check becomes a case, named by its key. */
const checks: Record<string, Check> = {
  'length, isEmpty and conversions'(array, items) {
    assertSame('length', array.length, items.length);
    assertSame('isEmpty()', array.isEmpty(), items.length === 0);
    assertSame('toJSON()', array.toJSON(), items);
    assertSame('toString()', array.toString(), items.toString());
    // `toArray` must return a copy. If it does not, the comparison of the items after this check fails.
    array.toArray().fill(0).push(0);
  },

  iterators(array, items) {
    assertSame('values()', Array.from(array.values()), items);
    assertSame('backward()', Array.from(array.backward()), [...items].reverse());
    assertSame('entries()', Array.from(array.entries()), Array.from(items.entries()));
  },

  'range and rangeBackward stop only for false'(array, items) {
    const pairs = items.map((item, index) => [item, index]);
    const visitsByMethod = { range: pairs, rangeBackward: [...pairs].reverse() };
    for (const [method, visits] of Object.entries(visitsByMethod)) {
      for (const result of [undefined, 0, null, true]) {
        const completeLoop = observe(array, method, () => result);
        assertSame(method, completeLoop, [undefined, visits]);
      }
      const stoppedLoop = observe(array, method, () => false);
      assertSame(method, stoppedLoop, [undefined, visits.slice(0, 1)]);
    }
  },

  'callbacks behave as on native arrays'(array, items) {
    const predicates = [() => true, () => 0, (item: Item) => item > 2, (_: Item, index: number) => index < 2];
    for (const method of NATIVE_METHODS) {
      for (const callback of predicates)
        assertSame(method, observe(array, method, callback), observe(items, method, callback));
    }
    const fold = (text: string, item: Item, index: number): string => `${text} ${index}:${item}`;
    assertSame('reduce', array.reduce(fold, '>'), items.reduce(fold, '>'));
  },

  'a callback must be a function'(array) {
    for (const method of [...NATIVE_METHODS, 'range', 'rangeBackward', 'reduce']) {
      assertThrows(`${method}(1, 0)`, 'TypeError', () => invoke(array, method, [1, 0]));
    }
  },

  'at never throws'(array, items) {
    for (let i = -items.length - 2; i < items.length + 2; i++) assertSame(`at(${i})`, array.at(i), items.at(i));
    for (const index of [-0.5, ...NON_INTEGERS]) {
      assertSame(showCall('at', [index], items), invoke(array, 'at', [index]), undefined);
    }
  },

  'indexOf and includes'(array, items) {
    const absentItem = 77;
    for (const item of [...items, absentItem]) {
      assertSame(`includes(${item})`, array.includes(item), items.includes(item));
      assertSame(`indexOf(${item})`, array.indexOf(item), items.indexOf(item));
      for (const [from] of validPlaces('position', items.length)) {
        assertSame(`indexOf(${item}, ${from})`, array.indexOf(item, from), items.indexOf(item, from));
      }
    }
    for (const from of [-1, items.length + 1, 0.5]) {
      assertThrows(`indexOf(1, ${from})`, 'IndexOutOfRangeError', () => array.indexOf(1, from));
    }
  },

  'slice of every small range'(array, items) {
    for (const args of [[], ...validPlaces('position', items.length), ...validPlaces('range', items.length)]) {
      assertSame(showCall('slice', args, items), array.slice(...args).toArray(), items.slice(...args));
    }
    // The arguments of `slice` are optional, so `undefined` is valid here.
    const invalidRanges = invalidPlaces('range', items.length).filter((range) => !range.includes(undefined));
    for (const args of invalidRanges) {
      assertThrows(showCall('slice', args, items), 'IndexOutOfRangeError', () => invoke(array, 'slice', args));
    }
  },
};

/** Runs every check at each small length, and asserts afterwards that the items have not changed. */
export function readingCases(subject: Subject, source: Source<RandomAccessArray<Item>>): ContractCase[] {
  const atEveryLength = (name: string, check: Check): void => {
    for (const length of SMALL_LENGTHS) {
      const items = subject.items(3, 0, 3, 4, 1).slice(0, length);
      const sample = source.sample(items);
      check(sample.array, items);
      sample.expect(name, items);
    }
  };
  const tests = Object.entries(checks).map(([name, check]) => [name, () => atEveryLength(name, check)]);
  return casesOf(source.name, Object.fromEntries(tests));
}
