// Compiled as both an ES module and a CommonJS module.
import {
  AbstractDynamicArray,
  Float64DynamicArray,
  SharedDynamicArray,
  SliceDynamicArray,
  SortedMap,
  chunks,
  max,
  sortBy,
  wrapTransitiveOrderedSlice,
} from 'slicekit';
import type { DynamicArray, OrderedDynamicArray } from 'slicekit';
import { Queue } from 'slicekit/Queue';
import { toSortedBy } from 'slicekit/toSortedBy';
import { dynamicArrayContract, type ContractCase } from 'slicekit/testing';

const floats = Float64DynamicArray.adopt(new Float64Array(2));
export const ordered: OrderedDynamicArray<number> = floats;
export const dynamic: DynamicArray<number> = ordered;
export const base: AbstractDynamicArray<number> = floats;
export const least: number = floats.slice(1).min();
export const storage: Float64Array = floats.take();
export const greatest: bigint = max(new BigInt64Array(1));
export const pieces: string[][] = Array.from(chunks(['a'], 1), (chunk) => [...chunk]);
export const cases: ContractCase[] = dynamicArrayContract((items) => new SliceDynamicArray(items));
wrapTransitiveOrderedSlice([1]).push(2);
export const map: ReadonlyMap<string, number> = new SortedMap([['a', 1]]);
export const lists: SliceDynamicArray<number>[] = [[1]].map(SliceDynamicArray.from);
export const last: bigint = new SharedDynamicArray(BigInt64Array, { maxLength: 1 }).pop();
sortBy([{ name: 'a', age: 1 }], [(row) => row.age, { key: (row) => row.name, compare: (a, b) => a.localeCompare(b) }]);
export const queue: import('slicekit').Queue<string> = new Queue(toSortedBy(['a'], (word) => word.length));

// @ts-expect-error -- the item type is inferred, and is not `any`
SliceDynamicArray.of(1).push('a');

// @ts-expect-error -- the name is taken
export class Named extends SliceDynamicArray<number> {
  storage = 'local';
}

export class Own<T> extends SliceDynamicArray<T> {
  static from<T>(items: Iterable<T>): Own<T> {
    return new Own(items);
  }
}
