// The cases for the methods that only read a sequence, an array or a view. Each method must give the same result as on
// a native array, except for the bad indices that a native array would round or clamp. It must leave the items
// unchanged.
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { Sequence } from '../interfaces/sequence.js';
import { assertSame, assertThrows, showCall } from './assertions.js';
import { invalidPlaces, NON_INTEGERS, validPlaces } from './model.js';
import {
  casesOf,
  invoke,
  SMALL_LENGTHS,
  type ContractCase,
  type Item,
  type ItemMaker,
  type Source,
} from './subject.js';

/** Each check asserts something about `array`, which holds the same items as `items`. Its key names the case. */
type Checks<A> = Record<string, (array: A, items: Item[]) => void>;

/** The members that sequences and read-only arrays both have. */
type Traversable = Omit<Sequence<Item>, 'setFront' | 'setBack' | 'reverse'>;

/** The methods of `Container` that native arrays have too, with the same behaviour. */
const NATIVE_METHODS = ['forEach', 'map', 'some', 'every', 'find'];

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

/** Asserts that `method` makes the same calls to its callback, and gives the same result, as on a native array. */
function assertLikeNative(array: object, items: Item[], method: string): void {
  for (const callback of [() => true, () => 0, (item: Item) => item > 2, (_: Item, index: number) => index < 2]) {
    assertSame(method, observe(array, method, callback), observe(items, method, callback));
  }
}

function assertNeedsFunction(array: object, method: string): void {
  assertThrows(`${method}(1, 0)`, 'TypeError', () => invoke(array, method, [1, 0]));
}

const TRAVERSAL_CHECKS: Checks<Traversable> = {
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
    for (const method of NATIVE_METHODS) assertLikeNative(array, items, method);
    const fold = (text: string, item: Item, index: number): string => `${text} ${index}:${item}`;
    assertSame('reduce', array.reduce(fold, '>'), items.reduce(fold, '>'));
  },

  'a callback must be a function'(array) {
    for (const method of [...NATIVE_METHODS, 'range', 'rangeBackward', 'reduce']) assertNeedsFunction(array, method);
  },
};

const INDEX_CHECKS: Checks<ReadonlyRandomAccessArray<Item>> = {
  'entries and findIndex'(array, items) {
    assertSame('entries()', Array.from(array.entries()), Array.from(items.entries()));
    assertLikeNative(array, items, 'findIndex');
    assertNeedsFunction(array, 'findIndex');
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
function casesFor<A>(subject: ItemMaker, source: Source<A>, checks: Checks<A>): ContractCase[] {
  const atEveryLength = (name: string, check: Checks<A>[string]): void => {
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

export function sequenceReadingCases(subject: ItemMaker, source: Source<Traversable>): ContractCase[] {
  return casesFor(subject, source, TRAVERSAL_CHECKS);
}

export function arrayReadingCases(subject: ItemMaker, source: Source<ReadonlyRandomAccessArray<Item>>): ContractCase[] {
  return casesFor(subject, source, { ...TRAVERSAL_CHECKS, ...INDEX_CHECKS });
}
