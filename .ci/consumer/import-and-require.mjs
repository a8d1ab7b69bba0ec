// `import` and `require` give the same classes, and a second copy of the package works with the first.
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
assert.deepEqual(esm, cjs);

// The entry point of each export is the same file as the main entry point.
for (const name of Object.keys(require('slicekit'))) {
  assert.equal(require.resolve(`slicekit/${name}`), require.resolve('slicekit'));
  assert.equal((await import(`slicekit/${name}`))[name], cjs[name]);
}
assert.throws(() => require('slicekit/stack'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });

// A bundle beside the installed package is such a copy. These are the modules that a bundler takes.
const load = (path) => import(`./node_modules/slicekit/dist/esm/${path}.js`);
const copy = { ...(await load('index')), ...(await load('testing/index')) };
assert.notEqual(copy.SliceDynamicArray, cjs.SliceDynamicArray);
assert.deepEqual(Object.keys(copy).sort(), Object.keys(cjs).sort());

// The build has given each engine, and its views and iterators, text of their own.
const arrays = [cjs.wrapSlice([1]), cjs.wrapSlice([0.5]), new cjs.CircularBuffer(1)];
for (const Engine of Object.values(cjs).filter((value) => value.of)) arrays.push(new Engine());
const copies = arrays.flatMap((array) => [array.get, array.forEach, array.slice().get, array.values().next]);
assert.equal(new Set(copies).size, copies.length);

for (const [one, other] of [
  [copy, cjs],
  [cjs, copy],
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
