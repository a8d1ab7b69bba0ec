// Options that are spelt as in other libraries are refused, with slicekit's spelling in the message.
import * as kit from 'slicekit';
import { ascending } from '../support/helpers';

const { byKeys, sortBy, sortedIndices, toSortedBy } = kit as any;
const [set, map] = [new kit.SortedSet([1, 2, 3]), new kit.SortedMap([[1, 1]])];

const PLACES: Record<string, ((options: any) => unknown)[]> = {
  criterion: [sortBy, toSortedBy, sortedIndices, (_: unknown, criteria: unknown) => byKeys(criteria)].map(
    (sort) => (options) => sort([1, 2], [{ key: Number, ...options }]),
  ),
  order: [
    ...[kit.SortedArray, kit.SortedSet, kit.SortedMap].map((Class: any) => (options: any) => new Class([], options)),
    (options) => new kit.TopK(2, options),
  ],
  queue: [(options) => new kit.PriorityQueue([], options)],
  keyed: [(options) => new kit.KeyedPriorityQueue([], options)],
  between: [set, map].map((one) => (options) => one.between(1, 3, options)),
  deleteBetween: [set, map].map((one) => (options) => one.clone().deleteBetween(1, 3, options)),
};

test.each<[string, object, string]>([
  ['criterion', { order: 'desc' }, 'descending: true'],
  ['criterion', { direction: 'DESC' }, 'descending: true'],
  ['criterion', { sortOrder: 'descend' }, 'descending: true'],
  ['criterion', { dir: 'Descending' }, 'descending: true'],
  ['criterion', { desc: true }, 'descending: true'],
  ['criterion', { ascending: false }, 'descending: true'],
  ['criterion', { comparator: ascending }, 'compare'],
  ['criterion', { nulls: 'first' }, "missing: 'first'"],
  ['criterion', { nullsFirst: true }, "missing: 'first'"],
  ['order', { descending: true }, 'reverseOrder() as compare, or reverseOrder(compare)'],
  ['order', { reverse: true, compare: ascending }, 'reverseOrder() as compare, or reverseOrder(compare)'],
  ['order', { priority: Number }, 'compare: byKey(key)'],
  ['order', { comparator: ascending }, 'compare'],
  ['queue', { comparator: ascending }, 'compare'],
  ['queue', { order: 'desc' }, 'descending: true'],
  ['queue', { key: Number }, 'priority'],
  ['keyed', { compare: ascending }, 'set(key, priority)'],
  ['keyed', { priority: Number }, 'set(key, priority)'],
  ['between', { reverse: true }, 'backward: true'],
  ['between', { inclusive: true }, 'includeHigh: true'],
  ['deleteBetween', { includeLow: false }, 'excludeLow: true'],
  ['deleteBetween', { excludeHigh: false }, 'includeHigh: true'],
])("a %s refuses %j, and gives slicekit's spelling", (place, options, ours) => {
  for (const use of PLACES[place]) {
    expect(() => use(options)).toThrow(TypeError);
    expect(() => use(options)).toThrow(`: there is no option ${Object.keys(options)[0]}; use ${ours}`);
  }
});

test.each<[string, object]>([
  [
    'criterion',
    { order: 3, label: 'Age', desc: 'The age in years', direction: 'asc', ascending: true, priority: Number },
  ],
  ['criterion', { order: 'desc', descending: true, comparator: ascending, compare: ascending }],
  ['criterion', { order: 'description', dir: 'descriptors' }],
  ['queue', { order: 'descendants' }],
  ['order', { descending: false, stable: true, key: 'id', label: 'jobs' }],
  ['order', { key: Number, compare: ascending }],
  ['queue', { comparator: ascending, compare: ascending, reverse: false }],
  ['between', { includeLow: true, excludeHigh: true }],
  ['deleteBetween', { reverse: true }],
])('a %s takes %j, which changes nothing', (place, options) => {
  for (const use of PLACES[place]) expect(() => use(options)).not.toThrow();
});

test.each([Number, kit.reverseOrder(), { key: Number }, ['desc'], 'desc'].map((extra) => [extra]))(
  '%p after the criteria is refused',
  (extra) => {
    const calls = [
      () => byKeys(Number, extra),
      () => toSortedBy([1], Number, extra),
      () => sortedIndices([1], Number, extra),
      () => sortBy([1], Number, ascending, extra),
    ];
    for (const call of calls) expect(call).toThrow('the criteria are one argument, such as [first, second] or { key,');
  },
);

test('byKeys can be given to map', () => {
  const orders: any[] = [[Number], [{ key: Number, descending: true }]].map(byKeys);
  expect([...orders, byKeys([Number], 'desc', {})].map((compare) => compare(1, 2))).toEqual([-1, 1, -1]);
});
