import type { OrderedArray } from '../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import { assertItems, assertSame, assertThrows, showCall } from './assertions.js';
import type { Operation } from './model.js';
import { exhaustiveCase, seededRandom } from './operation-cases.js';
import { casesOf, type ContractCase, type Item, type Source, type Subject } from './subject.js';

const ascending = (a: Item, b: Item): number => Number(a) - Number(b);

const COMPARISONS: readonly Operation[] = [
  { method: 'less', place: 'pair', payload: 'none', model: (items, i: number, j: number) => items[i] < items[j] },
  {
    method: 'compare',
    place: 'pair',
    payload: 'none',
    model: (items, i: number, j: number) => Math.sign(ascending(items[i], items[j])),
  },
];

/** Every list of up to four items from 1, 3 and 10 (which comes before 3 as text), and two long random lists. */
function lists(subject: Subject): Item[][] {
  const all: Item[][] = [[]];
  for (const list of all) if (list.length < 4) all.push(...subject.items(1, 3, 10).map((item) => [...list, item]));
  const random = seededRandom(7);
  const long = (length: number): Item[] => Array.from({ length }, () => subject.item(Math.floor(random() * 100)));
  return [...all, long(100), long(2000)];
}

function sourceCases(subject: Subject, source: Source<OrderedArray<Item>>): ContractCase[] {
  return casesOf(source.name, {
    'min, max, isSorted and sort'() {
      const { array: empty } = source.sample([]);
      assertThrows('min() of nothing', 'EmptyContainerError', () => empty.min());
      assertThrows('max() of nothing', 'EmptyContainerError', () => empty.max());
      for (const items of lists(subject)) {
        const sorted = [...items].sort(ascending);
        const { array, expect } = source.sample(items);
        if (items.length > 0)
          assertSame(showCall('min, max', [], items), [array.min(), array.max()], [sorted[0], sorted.at(-1)]);
        assertSame(
          showCall('isSorted', [], items),
          array.isSorted(),
          sorted.every((item, i) => item === items[i]),
        );
        array.sort();
        expect(showCall('sort', [], items), sorted);
      }
    },

    'binarySearch finds the leftmost match'() {
      for (const items of lists(subject)) {
        const { array } = source.sample(items.sort(ascending));
        for (const target of subject.items(0, 1, 2, 3, 10, 100)) {
          const expected = { index: items.filter((item) => item < target).length, found: items.includes(target) };
          assertSame(showCall('binarySearch', [target], items), array.binarySearch(target), expected);
        }
      }
    },
  });
}

export function orderedCases(subject: Subject<OrderedDynamicArray<Item>>): ContractCase[] {
  const everywhere = subject
    .arraysAndViews<OrderedArray<Item>>()
    .flatMap((source) => [
      ...COMPARISONS.map((operation) => exhaustiveCase(subject, source, operation)),
      ...sourceCases(subject, source),
    ]);
  return everywhere.concat(
    casesOf('order', {
      'insertSorted inserts after equals'() {
        for (const items of lists(subject)) {
          items.sort(ascending);
          for (const item of subject.items(0, 3, 4, 100)) {
            const array = subject.make(items);
            const what = showCall('insertSorted', [item], items);
            assertSame(what, array.insertSorted(item), items.filter((other) => other <= item).length);
            assertItems(what, array, [...items, item].sort(ascending));
          }
        }
      },

      'a clone keeps the order'() {
        const copy = subject.make([10, 1, 3]).clone();
        copy.sort();
        assertItems('sorting a clone', copy, subject.items(1, 3, 10));
      },
    }),
  );
}
