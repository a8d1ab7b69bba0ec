// Compiled as both an ES module and a CommonJS module.
import {
  AbstractDynamicArray,
  Float64DynamicArray,
  SliceDynamicArray,
  chunks,
  max,
  wrapTransitiveOrderedSlice,
} from 'slicekit';
import type { DynamicArray, OrderedDynamicArray } from 'slicekit';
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

// @ts-expect-error -- the item type is inferred, and is not `any`
SliceDynamicArray.of(1).push('a');
