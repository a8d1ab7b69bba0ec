import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import * as kit from 'slicekit';
import { wrapReadonly } from 'slicekit';
import { callsIn } from '../support/calls';
import { RESIZABLE } from '../support/engines';
import { counting } from '../support/helpers';
import { freshKit } from '../support/kernels';
import { READABLE } from '../support/readable';
import { watch } from '../support/vue';

/** The names of all the properties of `object`, including inherited ones. */
function namesOf(object: object): string[] {
  return object === null ? [] : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
}

const WRITING_METHODS = [
  ...'set setFront setBack swap fill reverse sort writeItem'.split(' '),
  ...'push pop pushFront popFront insert remove append replace cut filter clear add delete insertSorted'.split(' '),
];

const WRITING_FUNCTIONS: Record<string, unknown[]> = {
  sort: [],
  sortBy: [Number],
  selectNth: [0],
  sortIndexed: [],
  shuffle: [],
  rotate: [1],
  move: [0, 1],
  partition: [Boolean],
  permute: [[1, 0]],
  mapInPlace: [Number],
  nextPermutation: [],
  compact: [],
  dedupe: [],
  extract: [0, 1],
  extractIf: [Boolean],
  wrapOrdered: [],
};

describe.each(READABLE)('around %s', (_, make) => {
  test('neither the wrapper nor any view of it can write', () => {
    const wrapper = wrapReadonly<number>(make([2, 1]));
    const [[chunk], [window], [group]] = [
      kit.chunks(wrapper, 2),
      kit.windows(wrapper, 2),
      kit.chunkBy(wrapper, Boolean),
    ];
    const before = wrapper.toArray();
    for (const array of [wrapper, wrapper.slice(), wrapper.slice().slice(), chunk, window, group]) {
      expect(namesOf(array).filter((name) => WRITING_METHODS.includes(name))).toEqual([]);
      expect(array).toBeInstanceOf(kit.AbstractReadonlyArray);
      for (const [name, args] of Object.entries(WRITING_FUNCTIONS)) {
        expect(() => (kit as any)[name](array, ...args)).toThrow(new RegExp(`^${name}: the array is read-only`));
      }
      array.toArray().fill(9);
    }
    expect(wrapper.toArray()).toEqual(before);
  });
});

test.each([...RESIZABLE, ['a SortedArray', (items) => new kit.SortedArray(items)]])(
  'it follows the length of %s',
  (_, make) => {
    const items = make([1, 2, 3]);
    const wrapper = wrapReadonly<number>(items);
    const view = wrapper.slice(1);
    items.pop();
    expect([wrapper.length, [...wrapper]]).toEqual([2, [1, 2]]);
    expect(() => view.get(0)).toThrow(kit.StaleViewError);
    (items.push ?? items.add).call(items, 7);
    expect([wrapper.back(), view.toArray()]).toEqual([7, [2, 7]]);
  },
);

test('it follows a typed array whose buffer is resized', () => {
  const buffer = new (ArrayBuffer as any)(1, { maxByteLength: 4 });
  const wrapper = wrapReadonly(new Uint8Array(buffer));
  buffer.resize(3);
  expect(wrapper.toArray()).toEqual([0, 0, 0]);
});

test.each([kit.SortedArray, kit.SortedSet])(
  "a wrapped %p and its views are searched in the container's order",
  (Sorted) => {
    const compare = kit.reverseOrder<number>();
    const wrapper = wrapReadonly<number>(new Sorted([1, 5, 9], { compare }));
    for (const array of [wrapper, wrapper.slice(), freshKit().wrapReadonly(wrapper)]) {
      expect([kit.binarySearch(array, 9), kit.lowerBound(array, 1), kit.upperBound(array, 5)]).toEqual([
        { index: 0, found: true },
        2,
        2,
      ]);
      expect([kit.orderOf(array), [...array.entries()][0], array.indexOf(1)]).toEqual([compare, [0, 9], 2]);
    }
  },
);

test('orderOf sees through it, and finds no order where there is none', () => {
  const compare = (a: number, b: number) => b - a;
  const wrapper = wrapReadonly(kit.wrapOrdered([1, 2], compare).slice());
  expect([kit.orderOf(wrapper), kit.orderOf(wrapper.slice(1))]).toEqual([compare, compare]);
  expect(kit.orderOf(wrapReadonly(kit.Int8DynamicArray.of(1)))).toBe(kit.naturalOrder);
  for (const plain of [wrapReadonly([1]), wrapReadonly([1]).slice()])
    expect(() => kit.orderOf(plain)).toThrow(TypeError);
});

test.each(READABLE.filter(([name]) => /^(Slice|a native|a typed|a Sorted|a user)/.test(name)))(
  'wrapping and slicing %s in turn builds no chain',
  (_, make) => {
    let rest = make(counting(20_001));
    for (let round = 0; round < 20_000; round++) rest = wrapReadonly(rest).slice(1);
    expect(rest.toArray()).toEqual([20_000]);
  },
);

test.each([kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray])(
  'whole-array reads of a wrapped %p use its storage',
  (Engine) => {
    const wrapper = wrapReadonly<number>(new Engine(counting(500)));
    const read = (array: typeof wrapper) => [
      array.toArray(),
      array.indexOf(-1),
      array.includes(-1),
      kit.max(array),
      kit.toSorted(array),
    ];
    expect(callsIn(() => [read(wrapper), read(wrapper.slice(1))], [Engine.prototype, 'readItem', 'get'])).toEqual({});
  },
);

test("it reads through a subclass's get, and ignores a sorted subclass's own slice", () => {
  class Doubled extends kit.SliceDynamicArray<number> {
    override get(index: number) {
      return 2 * super.get(index);
    }
  }
  class Sliced extends kit.SortedArray<number> {
    slice = this.toArray;
  }
  expect(
    wrapReadonly(new Doubled([1, 2]))
      .slice(1)
      .toArray(),
  ).toEqual([4]);
  expect(
    wrapReadonly(new Sliced([2, 1]))
      .slice(1)
      .get(0),
  ).toBe(2);
});

test('a loop reports an item that a circular buffer drops', () => {
  const buffer = new kit.CircularBuffer<number>(2);
  buffer.append([1, 2]);
  for (const array of [wrapReadonly(buffer), wrapReadonly(buffer).slice()]) {
    expect(() => array.forEach((item) => buffer.push(item))).toThrow(kit.ConcurrentModificationError);
  }
});

test('it prints and serialises as an array, and Vue sees its reads', () => {
  const array = reactive(kit.ChunkedDynamicArray.of(1)) as any;
  const wrapper = wrapReadonly<number>(array);
  const seen = watch(() => wrapper.toArray());
  array.push(2);
  expect([seen.value, inspect(wrapper), JSON.stringify(wrapper)]).toEqual([
    [1, 2],
    'ReadonlyWrapper(2) [ 1, 2 ]',
    '[1,2]',
  ]);
});

test('what cannot be read by index is refused', () => {
  for (const bad of [
    new kit.Stack(),
    new kit.SortedMap(),
    new Set(),
    'abc',
    null,
    new DataView(new ArrayBuffer(1)),
  ] as any[]) {
    expect(() => wrapReadonly(bad)).toThrow(/^wrapReadonly: items must be/);
  }
});
