import type { RandomAccessArray } from '../interfaces/array.js';
import { assertSame, assertThrows, showCall } from './assertions.js';
import { invalidPlaces, NON_INTEGERS, validPlaces } from './model.js';
import { casesOf, invoke, SMALL_LENGTHS, type ContractCase, type Item, type Source, type Subject } from './subject.js';

type Check = (array: RandomAccessArray<Item>, items: Item[]) => void;

/** The methods that native arrays have too, with the same behaviour. */
const NATIVE_METHODS = ['forEach', 'map', 'some', 'every', 'find', 'findIndex'];

/** Calls `method` with `fn`, and returns its result and the calls that `fn` received. */
function observe(target: object, method: string, fn: (item: Item, index: number) => unknown): unknown {
  const calls: unknown[] = [];
  const recording = (item: Item, index: number): unknown => (calls.push([item, index]), fn(item, index));
  return [invoke(target, method, [recording]), calls];
}

const checks: Record<string, Check> = {
  'length, isEmpty and conversions'(array, items) {
    assertSame('length', array.length, items.length);
    assertSame('isEmpty()', array.isEmpty(), items.length === 0);
    assertSame('toJSON()', array.toJSON(), items);
    assertSame('toString()', array.toString(), items.toString());
    array.toArray().fill(0).push(0);
  },

  iterators(array, items) {
    assertSame('values()', Array.from(array.values()), items);
    assertSame('backward()', Array.from(array.backward()), [...items].reverse());
    assertSame('entries()', Array.from(array.entries()), Array.from(items.entries()));
  },

  'range and rangeBackward stop only for false'(array, items) {
    const pairs = items.map((item, index) => [item, index]);
    for (const [method, visits] of Object.entries({ range: pairs, rangeBackward: [...pairs].reverse() })) {
      for (const result of [undefined, 0, null, true]) {
        assertSame(
          method,
          observe(array, method, () => result),
          [undefined, visits],
        );
      }
      assertSame(
        method,
        observe(array, method, () => false),
        [undefined, visits.slice(0, 1)],
      );
    }
  },

  'callbacks behave as on native arrays'(array, items) {
    const predicates = [() => true, () => 0, (item: Item) => item > 2, (_: Item, index: number) => index < 2];
    for (const method of NATIVE_METHODS) {
      for (const fn of predicates) assertSame(method, observe(array, method, fn), observe(items, method, fn));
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
    for (const item of [...items, 77]) {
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
    for (const args of invalidPlaces('range', items.length).filter((range) => !range.includes(undefined))) {
      assertThrows(showCall('slice', args, items), 'IndexOutOfRangeError', () => invoke(array, 'slice', args));
    }
  },
};

/** Reading gives what a native array would, and changes nothing. */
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
