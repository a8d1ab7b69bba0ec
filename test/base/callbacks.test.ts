// Array methods and iterators whose callback or loop body changes the array.
import { ConcurrentModificationError, StaleViewError } from 'slicekit';
import { ENGINES } from '../support/engines';
import { alsoAt, counting } from '../support/helpers';

describe.each(ENGINES)('%s', (_, make) => {
  test.each(['forEach', 'map', 'some', 'every', 'find', 'findIndex'])(
    '%s stops at the starting length, as on a native array',
    (method) => {
      const array: any = make([1, 2]);
      array[method]((item: number) => (array.push(item), method === 'every'));
      expect(array.toArray()).toEqual([1, 2, 1, 2]);
    },
  );

  test.each(['forEach', 'map', 'some', 'every', 'find', 'findIndex'])(
    '%s stops at the current length when the array gets shorter',
    (method) => {
      const array: any = make([1, 2, 3, 4]);
      const seen: number[] = [];
      array[method]((item: number) => (seen.push(item), array.pop(), method === 'every'));
      expect(seen).toEqual([1, 2]);
    },
  );

  test('map and reduce give results only for the items that they visited', () => {
    const [mapped, shortened, lengthened] = counting(3).map(() => make([1, 2, 3, 4]));
    expect(mapped.map((item) => item + mapped.pop())).toStrictEqual([5, 5]);
    expect(shortened.reduce((text, item) => (shortened.pop(), text + item), '')).toBe('12');
    expect(lengthened.reduce((text, item) => (lengthened.push(9), text + item), '')).toBe('1234');
  });

  test('backward loops carry on from the new back', () => {
    const array = make(counting(6));
    const seen: number[] = [];
    for (const item of array.backward()) if (seen.push(item) === 1) array.truncate(3);
    array.rangeBackward((item) => (seen.push(item), array.removeAll()));
    expect(seen).toEqual([5, 2, 1, 0, 2]);
  });

  test('a finished iterator stays finished, and has the runtime iterator prototype', () => {
    const array = make([1]);
    const iterator = array.values();
    expect([iterator.next(), iterator.next()]).toStrictEqual([
      { value: 1, done: false },
      { value: undefined, done: true },
    ]);
    array.append([2, 3, 4]);
    expect([iterator.next().done, iterator.next().done]).toEqual([true, true]);
    const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    for (const each of [iterator, array.entries(), array.backward()])
      expect(Object.prototype.isPrototypeOf.call(shared, each)).toBe(true);
  });

  test('an iterator that is closed says that it is done', () => {
    expect(make([1]).entries().return!()).toStrictEqual({ value: undefined, done: true });
  });

  test('a view that goes stale inside a loop throws', () => {
    const array = make([1, 2, 3]);
    expect(() => array.slice().forEach(() => array.pop())).toThrow(StaleViewError);
  });

  test('filter survives a callback that reallocates, or that writes to its item', () => {
    const array = make(counting(6));
    array.filter((item, index) => (array.reserve(100 * index), array.set(index, item * 10), item % 2));
    expect(array.toArray()).toEqual([10, 30, 50]);
  });

  test.each([
    ['pop', [1, 0, 2, 3]],
    ['popFront', [0, 2, 3, 4]],
    ['clear', []],
  ])('a filter whose callback calls %s removes nothing more', (method, expected) => {
    const array: any = make(counting(5));
    const keep = alsoAt(
      2,
      () => array[method](),
      (item: number) => item > 0,
    );
    expect(() => array.filter(keep)).toThrow(
      new ConcurrentModificationError(`filter: a callback changed the length from 5 to ${expected.length}`),
    );
    expect(array.toArray()).toEqual(expected);
  });

  test('a source that changes the length is refused', () => {
    const array = make([1, 2, 3]);
    function* draining() {
      while (!array.isEmpty()) yield array.pop();
    }
    expect(() => array.replace(1, 3, draining())).toThrow('replace: a callback changed the length from 3 to 0');
    expect(array.toArray()).toEqual([]);
  });

  test('a refused index does not consume the source', () => {
    const source = [1, 2].values();
    expect(() => make().insertSequence(1, source)).toThrow(RangeError);
    expect([...source]).toEqual([1, 2]);
  });

  test('-0 is the index 0', () => {
    const array = make([7, 8]);
    expect([array.get(-0), array.at(-0), array.indexOf(7, -0), array.remove(-0)]).toEqual([7, 7, 0, 7]);
  });

  test('a deep stack of views reaches its root directly', () => {
    let view = make([1, 2]).slice();
    for (let depth = 0; depth < 20_000; depth++) view = view.slice();
    expect(view.get(1)).toBe(2);
  });
});
