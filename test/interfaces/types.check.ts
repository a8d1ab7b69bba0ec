// Compiled, never run: types.internal.test.ts fails on any error here, an unused @ts-expect-error included.
import * as kit from 'slicekit';
import type {
  Container,
  DynamicArray,
  DynamicArraySpecific,
  OrderedArray,
  OrderedDynamicArray,
  RandomAccessArray,
  Sequence,
} from 'slicekit';
import { dynamicArrayContract, orderedDynamicArrayContract } from 'slicekit/testing';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function assignable<To>(value: To): void;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare const sequence: Sequence<number>;
declare const array: kit.Array<number>;
declare const dynamic: DynamicArray<number>;
declare const ordered: OrderedArray<number>;
declare const orderedDynamic: OrderedDynamicArray<number>;

// The hierarchy, upwards.
assignable<Iterable<number>>(sequence);
assignable<Container<number>>(sequence);
assignable<Sequence<number>>(array);
exactly<RandomAccessArray<number>>()(array);
assignable<RandomAccessArray<number> & DynamicArraySpecific<number>>(dynamic);
assignable<RandomAccessArray<number> & kit.Sortable>(ordered);
assignable<DynamicArray<number> & OrderedArray<number>>(orderedDynamic);

// And not downwards or sideways.
// @ts-expect-error -- no access by index
assignable<RandomAccessArray<number>>(sequence);
// @ts-expect-error -- a view has a fixed length
assignable<DynamicArray<number>>(dynamic.slice());
// @ts-expect-error -- no order
assignable<OrderedArray<number>>(dynamic);
// @ts-expect-error -- another item type
assignable<DynamicArray<string>>(dynamic);

// The engines and containers.
assignable<DynamicArray<number>[]>([
  new kit.SliceDynamicArray([1]),
  new kit.RingDynamicArray([1]),
  new kit.ChunkedDynamicArray([1]),
]);
assignable<OrderedDynamicArray<number>>(new kit.Float64DynamicArray());
assignable<OrderedDynamicArray<bigint>>(new kit.BigInt64DynamicArray());
assignable<Container<number>[]>([
  new kit.Stack([1]),
  new kit.Queue([1]),
  new kit.PriorityQueue([1]),
  new kit.SortedArray([1]),
  new kit.TopK<number>(1),
]);
dynamicArrayContract((items) => new kit.RingDynamicArray(items));
orderedDynamicArrayContract((items) => new kit.BigUint64DynamicArray(items.map(BigInt)));

// Inference.
exactly<kit.SliceDynamicArray<string>>()(new kit.SliceDynamicArray(['a']).clone());
exactly<kit.RingDynamicArray<number>>()(kit.RingDynamicArray.from(new Set([1])));
exactly<number>()(kit.ChunkedDynamicArray.of(1, 2).get(0));
exactly<number | undefined>()(dynamic.at(0));
exactly<string[]>()(dynamic.map(String));
exactly<[number, number][]>()([...dynamic.entries()]);
exactly<string | undefined>()(kit.wrapSlice([1, 'a']).find((item): item is string => typeof item === 'string'));
exactly<OrderedDynamicArray<number>>()(orderedDynamic.clone());
exactly<OrderedArray<number>>()(new kit.Int8DynamicArray().slice());
exactly<OrderedDynamicArray<{ age: number }>>()(kit.wrapSliceLess([{ age: 1 }], (a, b) => a.age < b.age));
exactly<bigint>()(kit.max(new BigInt64Array(1)));
exactly<number>()(kit.min([1, 2] as readonly number[]));
exactly<RandomAccessArray<number>[]>()([...kit.chunks(new Float32Array(4), 2)]);
exactly<{ due: number }>()(new kit.PriorityQueue([{ due: 1 }], { compare: kit.byKey((job) => job.due) }).peek());
assignable<Float64Array>(new kit.Float64DynamicArray().view());
assignable<ArrayBufferLike>(kit.Uint8DynamicArray.adopt(new Uint8Array(1)).take().buffer);
kit.sort(new Uint8Array(2), (a, b) => b - a);
kit.sortBy(['a'], (word) => word.length, kit.reverseOrder());
kit.wrapTransitiveOrderedSlice([1, 2]).push(3);
kit.wrapTransitiveOrderedSlice(['a']).push('b');

// Mistakes.
// @ts-expect-error -- one item at a time
dynamic.push(1, 2);
// @ts-expect-error -- read-only
dynamic.length = 0;
// @ts-expect-error -- a number is no iterable
new kit.SliceDynamicArray(5);
// @ts-expect-error -- a boolean comparator
kit.sort([1], (a, b) => a > b);
// @ts-expect-error -- a read-only array
kit.sort([1] as readonly number[]);
// @ts-expect-error -- a fixed length
kit.compact(new Int8Array(1));
// @ts-expect-error -- no natural order
kit.wrapTransitiveOrderedSlice([{}]);
// @ts-expect-error -- another kind of typed array
kit.Int32DynamicArray.adopt(new Float32Array(1));

// Reading without writing.
assignable<kit.ReadonlyRandomAccess<number>[]>([
  array,
  new kit.SortedArray([1]),
  new kit.SortedSet([1]),
  new kit.CircularBuffer<number>(1),
]);
assignable<RandomAccessArray<number>>(new kit.CircularBuffer<number>(1));
assignable<ReadonlyMap<string, number>>(new kit.SortedMap([['a', 1]]));
assignable<Container<[string, number]>>(new kit.KeyedPriorityQueue([['a', 1]]));
exactly<kit.ReadonlyRandomAccess<number>[]>()([...kit.windows([1] as readonly number[], 1)]);
exactly<kit.ReadonlyRandomAccess<string>[]>()([...kit.chunks(new kit.SortedSet(['a']), 1)]);
exactly<string>()(kit.min(new Set(['a'])));
// @ts-expect-error -- it can only be read
kit.sort(new kit.SortedArray([1]));

// `from` as a callback, and with a map.
exactly<kit.SliceDynamicArray<number>[]>()([[1]].map(kit.SliceDynamicArray.from));
exactly<kit.Float64DynamicArray[]>()([[1]].map(kit.Float64DynamicArray.from));
exactly<kit.RingDynamicArray<string>>()(kit.RingDynamicArray.from([1], (item) => item.toFixed()));
exactly<bigint>()(new kit.SharedDynamicArray(BigInt64Array, { maxLength: 1 }).lock((items) => items.max()));

// Criteria.
declare const staff: { team: string; name?: string; salary: number | null }[];
declare const criteria: kit.SortKey<(typeof staff)[number]>[];
kit.sortBy(staff, criteria);
kit.sortBy(staff, [
  (person) => person.team,
  { key: (person) => person.salary, descending: true, compare: (a, b) => a - b },
  { key: (person) => person.name, compare: (a, b) => a.localeCompare(b), missing: 'first' },
  { key: (person) => person.name, compare: new Intl.Collator().compare },
]);
new kit.SortedSet(staff, { compare: kit.byKeys([(person) => person.team]) });
assignable<Uint32Array>(kit.sortedIndices(staff, [{ key: (_, index) => staff[index].team }]));
// @ts-expect-error -- a field's name is no key
kit.sortBy(staff, ['team']);
// @ts-expect-error -- only sortedIndices passes the index
kit.sortBy(staff, (_: unknown, index: number) => index);

// The free functions infer what each container yields.
class NameQueue extends kit.MinQueue<string> {}
declare const keyedQueue: kit.KeyedPriorityQueue<string>;
declare const sortedMap: kit.SortedMap<string, number>;
exactly<string[]>()([...kit.drain(new NameQueue()), ...kit.drain(keyedQueue), ...kit.drain(new kit.Stack(['a']))]);
exactly<string[]>()([
  ...kit.inOrder(new NameQueue()),
  ...kit.inOrder(keyedQueue),
  ...kit.inOrder(new kit.PriorityQueue(['a'])),
]);
exactly<[string, number][]>()(kit.extractIf(sortedMap, ([, value]) => value > 0));
exactly<[string, number][]>()(kit.extractIf(keyedQueue, ([key]) => key.length));
exactly<number[]>()(kit.extractIf(dynamic, (item) => item > 0));
exactly<number[]>()(kit.extractIf(new kit.CircularBuffer<number>(1), (item) => item > 0));
exactly<kit.Change<string, number>[]>()([...kit.changesBetween(sortedMap, sortedMap)]);
exactly<number[]>()([...kit.mergeSorted([[1], dynamic, new Set([2])])]);
exactly<OrderedDynamicArray<number>>()(kit.wrapOrdered(new kit.RingDynamicArray([1])));
exactly<OrderedArray<number>>()(kit.wrapOrdered(dynamic.slice()));
// @ts-expect-error a TopK cannot remove chosen items
kit.extractIf(new kit.TopK<number>(1), Boolean);
// @ts-expect-error a view cannot remove items
kit.extractIf(array, Boolean);
// @ts-expect-error a queue that is not a heap has no order to read
kit.inOrder(new kit.Queue([1]));
// @ts-expect-error a map and a set have no changes between them
kit.changesBetween(sortedMap, new kit.SortedSet(['a']));

// Read-only arrays.
const shown = kit.wrapReadonly([1] as readonly number[]);
exactly<kit.ReadonlyRandomAccessArray<number>>()(shown.slice());
exactly<kit.ReadonlyRandomAccessArray<bigint>>()(kit.wrapReadonly(new BigInt64Array(1)));
exactly<kit.ReadonlyRandomAccessArray<string>>()(kit.wrapReadonly(new kit.SortedSet(['a'])));
assignable<kit.ReadonlyRandomAccessArray<number>[]>([array, orderedDynamic, new kit.CircularBuffer<number>(1)]);
assignable<kit.ReadonlyRandomAccess<number>>(shown);
exactly<kit.ReadonlyRandomAccessArray<number>[]>()([
  ...kit.chunks(shown, 1),
  ...kit.windows(shown, 1),
  ...kit.chunkBy(shown, String),
]);
exactly<number[]>()([kit.max(shown), kit.lowerBound(shown, 1), kit.toSorted(shown)[0], kit.sortedIndices(shown)[0]]);
const [itemOrder, keyOrder] = [kit.orderOf(shown), kit.orderOf(sortedMap)];
exactly<kit.Comparator<number>>()(itemOrder);
exactly<kit.Comparator<string>>()(keyOrder);
// Every member of an array either writes or is in the read-only interface.
exactly<'set' | 'swap' | 'fill' | 'reverse' | 'setFront' | 'setBack'>()(
  null! as Exclude<keyof RandomAccessArray<number>, keyof typeof shown>,
);
// @ts-expect-error -- read-only
kit.sort(shown);
// @ts-expect-error -- read-only
kit.shuffle(shown.slice());
// @ts-expect-error -- read-only
kit.wrapOrdered(shown);
// @ts-expect-error -- read-only
kit.extractIf(shown, Boolean);
// @ts-expect-error -- a map is not read by index
kit.wrapReadonly(sortedMap);
