// The package works under import, under require, and with the two builds mixed.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const watched = [
  globalThis,
  Object.prototype,
  Array.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].values())),
];
const keysBefore = watched.map((object) => Reflect.ownKeys(object));
const esm = { ...(await import('slicekit')), ...(await import('slicekit/testing')) };
const cjs = { ...require('slicekit'), ...require('slicekit/testing') };

assert.deepEqual(
  watched.map((object) => Reflect.ownKeys(object)),
  keysBefore,
);
assert.notEqual(esm.SliceDynamicArray, cjs.SliceDynamicArray);
assert.deepEqual(Object.keys(esm).sort(), Object.keys(cjs).sort());

for (const [one, other] of [
  [esm, cjs],
  [cjs, esm],
]) {
  for (const Engine of [one.SliceDynamicArray, one.ChunkedDynamicArray, one.Float64DynamicArray]) {
    const array = Engine.of(3, 10, 2, 2);
    other.sort(array.slice(1), one.reverseOrder());
    other.sort(array.slice(0, 2));
    other.compact(array);
    array.append(other.Int8DynamicArray.of(7));
    assert.ok(other.equal(array, other.RingDynamicArray.of(3, 10, 2, 7)));
    for (const { run } of other.dynamicArrayContract((items) => new Engine(items))) run();
  }
}
