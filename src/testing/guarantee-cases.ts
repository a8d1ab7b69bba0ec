// The cases for the guarantees that apply across methods (see docs/guarantees.md). They cover calls that fail,
// callbacks that throw or edit the array, an array that is passed to its own methods, and unusual items and sizes.
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { assertItems, assertSame, assertThrows, CallbackError, showCall } from './assertions.js';
import { validPlaces } from './model.js';
import { casesOf, invoke, type ContractCase, type Item, type Subject } from './subject.js';

/** Yields `items`, and then throws a `CallbackError`. */
function* throwingAfter(items: Item[]): Generator<Item> {
  yield* items;
  throw new CallbackError();
}

/** Calls that must throw on every engine, with the name of the expected error. */
function refusedCalls(item: Item): [errorName: string, method: string, ...args: unknown[]][] {
  return [
    ['TypeError', 'push', item, item],
    ['TypeError', 'pushFront', item, item],
    ['TypeError', 'insert', 0, item, item],
    ['TypeError', 'append', item],
    ['TypeError', 'insertSequence', 0, undefined],
    ['TypeError', 'replace', 0, 1, { length: 1 }],
    ['TypeError', 'filter', undefined],
    ['TypeError', 'extend', '1'],
    ['TypeError', 'reserve', '9'],
    ['RangeError', 'extend', -1],
    ['RangeError', 'extend', 1.5],
    ['RangeError', 'expand', 0, NaN],
    ['RangeError', 'reserve', 9.5],
    ['CapacityError', 'reserve', 2 ** 40],
    ['CapacityError', 'extend', 2 ** 31],
    ['CapacityError', 'expand', 0, 2 ** 40],
    ['CallbackError', 'append', throwingAfter([item, item])],
    ['CallbackError', 'insertSequence', 1, throwingAfter([item])],
    ['CallbackError', 'replace', 0, 2, throwingAfter([item])],
  ];
}

/** Whether the engine can hold values other than numbers. A typed array would convert a string, or reject it. */
function holdsAnyValue(array: DynamicArray<unknown>): boolean {
  try {
    array.push('text');
    return array.pop() === 'text';
  } catch {
    return false;
  }
}

export function guaranteeCases(subject: Subject): ContractCase[] {
  return casesOf('guarantee', {
    'a refused call changes nothing'() {
      const items = subject.sequence(3);
      for (const [errorName, method, ...args] of refusedCalls(subject.item(9))) {
        const array = subject.make(items);
        const capacity = array.cap();
        const label = showCall(method, args, items);
        assertThrows(label, errorName, () => invoke(array, method, args));
        assertItems(label, array, items);
        assertSame(`${label}, then cap()`, array.cap(), capacity);
      }
    },

    'a throwing filter loses only what it had rejected'() {
      const items = subject.sequence(6);
      for (let failingIndex = 0; failingIndex < items.length; failingIndex++) {
        const array = subject.make(items);
        const keep = (_: Item, index: number): boolean => {
          if (index === failingIndex) throw new CallbackError();
          return index % 2 === 1;
        };
        assertThrows('filter', 'CallbackError', () => array.filter(keep));
        const remaining = items.filter((_, index) => index >= failingIndex || index % 2 === 1);
        assertItems(`a filter that throws at index ${failingIndex}`, array, remaining);
      }
    },

    'a filter that changes the length is refused, and loses nothing'() {
      for (const method of ['push', 'pushFront']) {
        const array = subject.make([1, 2, 3, 4]);
        const keep = (_: Item, index: number): boolean => {
          if (index === 2) invoke(array, method, [subject.item(5)]);
          return index > 0;
        };
        assertThrows(`${method} inside filter`, 'ConcurrentModificationError', () => array.filter(keep));
        assertSame(`the items, sorted, after ${method} inside filter`, array.toArray().sort(), subject.sequence(5));
      }
    },

    'an array may be given itself and its own views'() {
      const items = subject.sequence(4);
      const ranges = validPlaces('range', items.length);
      for (const [begin, end] of ranges) {
        // `undefined` stands for the array itself rather than a view.
        for (const viewRange of [undefined, ...ranges]) {
          const array = subject.make(items);
          array.replace(begin, end, viewRange ? array.slice(...viewRange) : array);
          const inserted = viewRange ? items.slice(...viewRange) : items;
          const expected = [...items.slice(0, begin), ...inserted, ...items.slice(end)];
          assertItems(`replace(${begin}, ${end}, its own slice(${viewRange}))`, array, expected);
        }
      }
      const array = subject.make(items);
      array.append(array);
      array.insertSequence(0, array.slice(3, 5).backward());
      assertItems('append(itself), then inserting from its iterator', array, [items[0], items[3], ...items, ...items]);
    },

    'removed items never reappear'() {
      const array = subject.make(subject.sequence(8));
      array.pop();
      array.popFront();
      array.cut(1, 3);
      array.truncate(1);
      assertSame('at(len())', array.at(1), undefined);
      array.extend(7);
      assertItems('removals, then extend(7)', array, subject.items(2, 0, 0, 0, 0, 0, 0, 0));
    },

    'any value that the engine can hold is an item'() {
      const array: DynamicArray<unknown> = subject.make([]);
      const values = holdsAnyValue(array) ? [undefined, null, NaN, 0, -0, '', false] : subject.items(0);
      for (const value of values) array.push(value);
      assertItems('pushing falsy values', array, values);
      for (const value of values) assertSame(`includes(${value})`, array.includes(value), true);
      const popped = values.map(() => array.pop());
      assertSame('popping them', popped, values.reverse());
    },

    'no argument limit'() {
      // This is too many items to spread into the arguments of one call, as in `push(...items)`.
      const many = subject.sequence(150_000);
      const [first, last] = subject.items(1, 2);
      const array = subject.make([first, last]);
      array.insertSequence(1, many);
      array.append(many);
      assertSame('adding 150,000 items twice', array.toArray(), [first, ...many, last, ...many]);
      array.cut(1, array.len() - 1);
      assertItems('cutting them', array, [first, many[many.length - 1]]);
    },

    'iteration is by position, against the current length'() {
      const array = subject.make([1]);
      // Each loop must visit the items that it pushes. The first extends the array to 3, and the second to 5.
      for (const item of array) if (item < 3) array.push(subject.item(Number(item) + 1));
      array.range((item) => (item > 2 && item < 5 ? array.push(subject.item(Number(item) + 1)) : undefined));
      assertItems('pushing inside loops', array, subject.sequence(5));
      const seen: Item[] = [];
      for (const item of array) seen.push(item, array.pop());
      assertSame('popping inside for...of', seen, subject.items(1, 5, 2, 4, 3, 3));
    },

    'it works behind a Proxy'() {
      const array = new Proxy(subject.make([1, 2]), {});
      array.push(subject.item(3));
      array.slice(1).reverse();
      array.cut(0, 1);
      assertItems('edits through a Proxy', array.clone(), subject.items(3, 2));
    },
  });
}
