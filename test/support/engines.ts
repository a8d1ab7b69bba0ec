import * as kit from 'slicekit';
import type { ArrayOptions, DynamicArray, OrderedDynamicArray } from 'slicekit';
import { IS_EXHAUSTIVE } from './helpers';

type Make<A> = (items?: any[], options?: ArrayOptions<any>) => A;

export const TYPED_KINDS = [
  'Int8',
  'Uint8',
  'Uint8Clamped',
  'Int16',
  'Uint16',
  'Int32',
  'Uint32',
  'Float32',
  'Float64',
  'BigInt64',
  'BigUint64',
].map((kind) => ({
  kind,
  Engine: (kit as any)[`${kind}DynamicArray`] as typeof kit.Float64DynamicArray,
  Native: (globalThis as any)[`${kind}Array`] as Float64ArrayConstructor,
  /** Converts a small integer to the kind's item type. */
  item: (kind.startsWith('Big') ? BigInt : Number) as (value: number) => any,
}));

/** The kinds share their source, so the long suites take only three of them unless `EXHAUSTIVE` is set. */
export const LONG_SUITE_KINDS = TYPED_KINDS.filter(({ kind }) => IS_EXHAUSTIVE || /Clamped|Float64|BigInt/.test(kind));

/** Gives a chunked container a tree so narrow that a few items split and merge it at several levels. */
export function withTinyChunks<C extends object>(container: C): C {
  const { tree } = container as any;
  const [keys, values] = [tree.slice(), tree.hasValues ? tree.values() : undefined];
  tree.shape = { ...tree.shape, maxLeaf: 4, maxChildren: 4 };
  tree.reset(keys, values);
  return container;
}

const orderedWrappers: Record<string, Make<OrderedDynamicArray<any>>> = {
  wrapTransitiveOrderedSlice: (items = [], options) => kit.wrapTransitiveOrderedSlice([...items], options),
  wrapSliceLess: (items = [], options) => kit.wrapSliceLess([...items], (a, b) => a < b, options),
  wrapSliceCompare: (items = [], options) => kit.wrapSliceCompare([...items], (a, b) => a - b, options),
};

const unordered: Record<string, Make<DynamicArray<any>>> = {
  SliceDynamicArray: (items, options) => new kit.SliceDynamicArray(items, options),
  wrapSlice: (items = [], options) => kit.wrapSlice([...items], options),
  RingDynamicArray: (items, options) => new kit.RingDynamicArray(items, options),
  ChunkedDynamicArray: (items, options) => new kit.ChunkedDynamicArray(items, options),
  'ChunkedDynamicArray with tiny chunks': (items, options) =>
    withTinyChunks(new kit.ChunkedDynamicArray(items, options)),
};

export const UNORDERED_ENGINES = Object.entries(unordered);

export const ORDERED_ENGINES = Object.entries<Make<OrderedDynamicArray<any>>>({
  ...orderedWrappers,
  wrapFloatSlice: (items = []) => kit.wrapFloatSlice([...items]),
  ...Object.fromEntries(
    LONG_SUITE_KINDS.map(({ Engine, item }) => [
      Engine.name,
      (items: any[] = [], options: any) => new Engine(items.map(item), options),
    ]),
  ),
});

/** The engines that hold any value. */
export const GENERAL_ENGINES = Object.entries({ ...unordered, wrapSliceCompare: orderedWrappers.wrapSliceCompare });

/** One of each implementation. All hold numbers and take options. */
export const ENGINES: [string, Make<DynamicArray<any>>][] = [
  ...GENERAL_ENGINES,
  ['Float64DynamicArray', (items, options) => new kit.Float64DynamicArray(items, options)],
];

/** One of each class that a user can extend. */
export const ENGINE_CLASSES: any[] = [
  kit.SliceDynamicArray,
  kit.RingDynamicArray,
  kit.ChunkedDynamicArray,
  kit.Int32DynamicArray,
];

/** Everything that an algorithm takes, holding numbers. */
export const ALGORITHM_INPUTS: [string, (items: number[]) => any][] = [
  ...ENGINES,
  ...ENGINES.map(([name, make]): [string, (items: number[]) => any] => [
    `a view of ${name}`,
    (items) => make([-7, ...items, -8]).slice(1, items.length + 1),
  ]),
  ['a native array', (items) => [...items]],
  ['a typed subarray', (items) => new Float64Array([-7, ...items, -8]).subarray(1, -1)],
];

/** Everything whose length an algorithm can change, holding numbers. */
export const RESIZABLE: [string, (items: number[]) => any][] = [...ENGINES, ['a native array', (items) => [...items]]];

/** The long suites skip two wrappers that differ from `wrapSliceCompare` only in the comparator that they hold. */
export const LONG_SUITE_ORDERED_ENGINES = ORDERED_ENGINES.filter(
  ([name]) => IS_EXHAUSTIVE || !/Transitive|Less/.test(name),
);
