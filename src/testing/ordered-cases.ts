// The cases for the methods that an `OrderedDynamicArray` adds to a dynamic array: comparing, sorting and searching.
import type { OrderedArray } from '../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import { assertItems, assertSame, assertThrows, showCall } from './assertions.js';
import type { Operation } from './model.js';
import { exhaustiveCases, seededRandom } from './operation-cases.js';
import { dynamicArrays, views } from './sources.js';
import { casesOf, type ContractCase, type Item, type Source, type Subject } from './subject.js';

const ascending = (a: Item, b: Item): number => Number(a) - Number(b);

/** The methods that compare the items at two indices. */
const COMPARISONS: readonly Operation[] = [
  { method: 'less', place: 'pair', payload: 'none', model: (items, i: number, j: number) => items[i] < items[j] },
  {
    method: 'compare',
    place: 'pair',
    payload: 'none',
    model: (items, i: number, j: number) => Math.sign(ascending(items[i], items[j])),
  },
];

/**
 * Every list of up to four items chosen from 1, 3 and 10, and two long random lists. The 10 exposes an engine that
 * compares numbers as text, because '10' sorts before '3'.
 */
function testLists(subject: Subject): Item[][] {
  const shortLists: Item[][] = [[]];
  // The loop also visits the lists that it appends, and extends each of them in turn.
  for (const list of shortLists) {
    if (list.length === 4) continue;
    for (const item of subject.items(1, 3, 10)) shortLists.push([...list, item]);
  }
  const random = seededRandom(7);
  const randomList = (length: number): Item[] => Array.from({ length }, () => subject.item(Math.floor(random() * 100)));
  return [...shortLists, randomList(100), randomList(2000)];
}

/** The cases that apply to both arrays and views. */
function sortAndSearchCases(subject: Subject, source: Source<OrderedArray<Item>>): ContractCase[] {
  return casesOf(source.name, {
    'min, max, isSorted and sort'() {
      const { array: empty } = source.sample([]);
      assertThrows('min() of nothing', 'EmptyContainerError', () => empty.min());
      assertThrows('max() of nothing', 'EmptyContainerError', () => empty.max());
      for (const items of testLists(subject)) {
        const sorted = [...items].sort(ascending);
        const { array, expect } = source.sample(items);
        if (items.length > 0) {
          assertSame(showCall('min, max', [], items), [array.min(), array.max()], [sorted[0], sorted.at(-1)]);
        }
        const isAlreadySorted = sorted.every((item, index) => item === items[index]);
        assertSame(showCall('isSorted', [], items), array.isSorted(), isAlreadySorted);
        array.sort();
        expect(showCall('sort', [], items), sorted);
      }
    },

    'binarySearch finds the leftmost match'() {
      for (const items of testLists(subject)) {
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
  const arrayAndViewCases = [...dynamicArrays(subject), ...views(subject)].flatMap((source) => [
    ...exhaustiveCases(subject, [source], COMPARISONS),
    ...sortAndSearchCases(subject, source),
  ]);
  return arrayAndViewCases.concat(
    casesOf('order', {
      'insertSorted inserts after equals'() {
        for (const items of testLists(subject)) {
          items.sort(ascending);
          for (const item of subject.items(0, 3, 4, 100)) {
            const array = subject.make(items);
            const label = showCall('insertSorted', [item], items);
            const expectedIndex = items.filter((other) => other <= item).length;
            assertSame(label, array.insertSorted(item), expectedIndex);
            assertItems(label, array, [...items, item].sort(ascending));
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
