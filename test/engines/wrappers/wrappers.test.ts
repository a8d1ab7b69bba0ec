// The wrappers, which edit the caller's own native array.
import { runInNewContext } from 'node:vm';
import * as kit from 'slicekit';
import { alsoAt, ascending, Boom, failingAt } from '../../support/helpers';
import { WRAPPERS } from '../../support/wrappers';

describe.each(WRAPPERS)('%s', (name, wrap) => {
  test('shows every direct change', () => {
    const array = [1];
    const wrapper = wrap(array);
    const view = wrapper.slice();
    array.unshift(2, 3);
    expect([wrapper.toArray(), wrapper.cap(), view.get(0)]).toEqual([[2, 3, 1], 3, 2]);
    wrapper.removeAll();
    expect([array, wrapper.cap()]).toEqual([[], 3]);
  });

  test('may be given its own array, even behind a Proxy', () => {
    const array = [1, 2];
    wrap(array).insertSequence(1, array);
    wrap(array).append(new Proxy(array, {}));
    expect(array).toEqual([1, 1, 2, 2, 1, 1, 2, 2]);
  });

  test.each([undefined, 'abc', { length: 0 }, new Float64Array(1), kit.SliceDynamicArray.of(1)])(
    'refuses %p',
    (value) => {
      expect(() => wrap(value)).toThrow(TypeError);
      expect(() => wrap(value)).toThrow(`${name}: array must be a native array, not`);
    },
  );

  test.each([Object.freeze, Object.seal, Object.preventExtensions])(
    'reads an array after %p, and refuses to resize it',
    (lock) => {
      const wrapper: any = wrap(lock([1, 2, 3]));
      const calls = {
        push: [1],
        pop: [],
        popFront: [],
        remove: [0],
        removeWithoutOrder: [0],
        cut: [0, 1],
        cutWithoutOrder: [0, 1],
        replace: [0, 2, [9]],
        truncate: [1],
        filter: [(item: number) => item > 1],
        clear: [],
        removeAll: [],
      };
      for (const [method, args] of Object.entries(calls)) {
        expect(() => wrapper[method](...args)).toThrow(
          new TypeError(`${method}: the wrapped array is frozen or sealed`),
        );
      }
      expect([wrapper.toArray(), wrapper.cap()]).toEqual([[1, 2, 3], 3]);
    },
  );

  test('reads holes, and arrays of another realm, into plain arrays', () => {
    const wrapper = wrap(runInNewContext('[1, , 3]'));
    expect(wrapper.toArray()).toStrictEqual([1, undefined, 3]);
    expect(wrapper.slice(1).toArray()).toStrictEqual([undefined, 3]);
  });
});

test('a missing function is refused', () => {
  expect(() => (kit.wrapSliceLess as any)([])).toThrow(
    new TypeError('wrapSliceLess: less must be a function, not undefined'),
  );
  expect(() => (kit.wrapSliceCompare as any)([])).toThrow(
    new TypeError('wrapSliceCompare: compare must be a function, not undefined'),
  );
});

test('a comparator given as less, or the reverse, is refused', () => {
  const array = [2, 1, 3];
  expect(() => kit.wrapSliceLess(array, ascending as any).sort()).toThrow(
    'less: must return a boolean, as (a, b) => a < b does, not -1',
  );
  expect(() => kit.wrapSliceCompare<number>(array, ((a: number, b: number) => a < b) as any).less(0, 1)).toThrow(
    TypeError,
  );
  expect(array).toEqual([2, 1, 3]);
  expect(kit.wrapSliceLess<number>(array, ((a: number, b: number) => +(a < b)) as any).min()).toBe(1);
});

test('wrapFloatSlice puts NaN first, ties the zeros, and extends an empty array with 0', () => {
  const floats = kit.wrapFloatSlice([0, -0, NaN, -Infinity, NaN]);
  expect([floats.compare(0, 1), floats.compare(2, 3), floats.compare(2, 4), floats.min(), floats.max()]).toEqual([
    0,
    -1,
    0,
    NaN,
    0,
  ]);
  floats.clear();
  floats.extend(1);
  expect(floats.toArray()).toEqual([0]);
});

describe.each([
  ['wrapSliceLess', (words: string[]) => kit.wrapSliceLess(words, (a, b) => a.length < b.length)],
  ['wrapSliceCompare', (words: string[]) => kit.wrapSliceCompare(words, (a, b) => 10 * (a.length - b.length) || NaN)],
])('ties in %s', (_, wrap) => {
  test('keep their order', () => {
    const words = wrap(['cc', 'b', 'aa', 'a']);
    expect([words.min(), words.max(), words.compare(0, 2), words.compare(0, 1)]).toEqual(['b', 'cc', 0, 1]);
    words.sort();
    expect([words.insertSorted('0'), words.binarySearch('zz')]).toEqual([2, { index: 3, found: true }]);
    expect(words.toArray()).toEqual(['b', 'a', '0', 'cc', 'aa']);
  });
});

test('a comparator that throws in insertSorted changes nothing', () => {
  const array = [1, 2, 3];
  expect(() => kit.wrapSliceCompare(array, failingAt(1, ascending)).insertSorted(5)).toThrow(Boom);
  expect(array).toEqual([1, 2, 3]);
});

test('a comparator that changes the length in insertSorted is refused', () => {
  const array = [1, 2, 3];
  const wrapper = kit.wrapSliceCompare(
    array,
    alsoAt(0, () => array.pop(), ascending),
  );
  expect(() => wrapper.insertSorted(5)).toThrow('insertSorted: a callback changed the length from 3 to 2');
  expect(array).toEqual([1, 2]);
});
