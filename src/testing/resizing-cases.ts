// The cases for an array whose length or capacity changes. They cover the edits that the table of operations in
// model.ts cannot describe, the rules for capacity, and the behaviour of a view when its parent is resized.
import { assertItems, assertSame, assertThrows } from './assertions.js';
import { NON_INTEGERS } from './model.js';
import { dynamicArrays } from './sources.js';
import { casesOf, invoke, SMALL_LENGTHS, type ContractCase, type Subject } from './subject.js';

export function resizingCases(subject: Subject): ContractCase[] {
  return [...editCases(subject), ...capacityCases(subject), ...viewCases(subject)];
}

function editCases(subject: Subject): ContractCase[] {
  return casesOf('edits', {
    'truncate ignores an integer out of range, and refuses anything else'() {
      for (const items of SMALL_LENGTHS.map((length) => subject.sequence(length))) {
        for (let index = -2; index < items.length + 2; index++) {
          const array = subject.make(items);
          for (const nonInteger of NON_INTEGERS) {
            assertThrows(`truncate(${nonInteger})`, 'IndexOutOfRangeError', () =>
              invoke(array, 'truncate', [nonInteger]),
            );
          }
          array.truncate(index);
          assertItems(`truncate(${index})`, array, index < 0 ? items : items.slice(0, index));
        }
      }
    },

    'filter keeps every subset, in order, asking once per item'() {
      const items = subject.sequence(5);
      for (const source of dynamicArrays(subject)) {
        // Bit `index` of `subset` says whether to keep the item at that index.
        for (let subset = 0; subset < 2 ** items.length; subset++) {
          const sample = source.sample(items);
          const calls: unknown[] = [];
          // This is a number on purpose: `filter` must accept any truthy or falsy result.
          const keepBit = (index: number): number => subset & (1 << index);
          const result = sample.array.filter((item, index) => {
            calls.push([index, item]);
            return keepBit(index);
          });
          assertSame('the result and calls of filter', [result, calls], [undefined, Array.from(items.entries())]);
          const kept = items.filter((_, index) => keepBit(index));
          sample.expect('filter', kept);
        }
      }
    },

    'items may come from any iterable'() {
      const items = subject.sequence(3);
      const array = subject.make([]);
      array.append(new Set(items));
      array.insertSequence(1, items.values());
      array.replace(0, 1, subject.make(items));
      assertItems('adding iterables', array, [...items, ...items, ...items.slice(1)]);
    },

    'new items are zero'() {
      const array = subject.make([7]);
      array.extend(2);
      array.expand(0, 1);
      assertItems('extend(2) and expand(0, 1)', array, subject.items(0, 7, 0, 0));
    },

    'a clone is independent and of the same kind'() {
      const array = subject.make([1, 2]);
      const copy = array.clone();
      assertSame('the class of a clone is the same', copy.constructor === array.constructor, true);
      copy.set(0, subject.item(8));
      array.set(1, subject.item(9));
      copy.push(subject.item(3));
      assertItems('the original', array, subject.items(1, 9));
      assertItems('the clone', copy, subject.items(8, 2, 3));
    },
  });
}

function capacityCases(subject: Subject): ContractCase[] {
  return casesOf('capacity', {
    'reserve makes room, and never takes it away'() {
      const array = subject.make(subject.sequence(3));
      array.reserve(50);
      const reserved = array.cap();
      assertSame('cap() >= 50', reserved >= 50, true);
      for (const lower of [reserved, 4, 0, -1]) array.reserve(lower);
      for (const item of subject.sequence(47, 4)) array.push(item);
      assertSame('cap() after pushes within it', array.cap(), reserved);
      assertItems('reserve and push', array, subject.sequence(50));
    },

    'only shrink and clear lower it'() {
      const array = subject.make(subject.sequence(40));
      const initialCapacity = array.cap();
      array.pop();
      array.cut(3, 39);
      assertSame('cap() after removals', array.cap(), initialCapacity);
      array.shrink();
      assertSame('cap() after shrink()', array.cap(), 3);
      array.removeAll();
      assertSame('len() and cap() after removeAll()', [array.len(), array.cap()], [0, 3]);
      array.append(subject.sequence(2));
      array.clear();
      assertSame('len() and cap() after clear()', [array.len(), array.cap()], [0, 0]);
      array.push(subject.item(5));
      assertItems('push after clear()', array, subject.items(5));
    },
  });
}

function viewCases(subject: Subject): ContractCase[] {
  return casesOf('views', {
    'follow their parent through writes and reallocation'() {
      const array = subject.make([1, 2, 3]);
      const view = array.slice(1, 3);
      array.append(subject.sequence(100));
      array.set(1, subject.item(8));
      assertItems('writing to the parent', view, subject.items(8, 3));
      array.pushFront(subject.item(9));
      array.shrink();
      view.set(1, subject.item(7));
      assertItems('writing to the view', array.slice(0, 4), subject.items(9, 1, 7, 3));
    },

    'are stale while their parent is too short'() {
      const array = subject.make([1, 2, 3]);
      const view = array.slice(1, 3);
      array.pop();
      const item = subject.item(9);
      const argsByMethod = {
        get: [0],
        set: [0, item],
        at: [0],
        swap: [0, 0],
        fill: [item],
        includes: [item],
        forEach: [String],
        front: [],
        reverse: [],
        toArray: [],
      };
      for (const [method, args] of Object.entries(argsByMethod)) {
        assertThrows(`${method} on a stale view`, 'StaleViewError', () => invoke(view, method, args));
      }
      assertThrows('iterating a stale view', 'StaleViewError', () => Array.from(view));
      array.push(subject.item(4));
      assertItems('growing the parent again', view, subject.items(2, 4));
    },
  });
}
