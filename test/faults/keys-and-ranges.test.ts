import * as kit from 'slicekit';

test.each([null, undefined, {}, Symbol()])('a tuple with the part %p can be found again', (part) => {
  const map = new kit.SortedMap<unknown[], number>([[['ann', 1], 0]]).set(['bob', part], 1);
  expect([map.get(['bob', part]), map.countWithin({ prefix: ['bob', part] })]).toEqual([1, 1]);
  expect(() => map.set(['bob', 5], 2)).toThrow('have no natural order');
  expect([map.delete(['bob', part]), map.size, kit.naturalOrder([[part], 1], [[part], 2])]).toEqual([true, 1, -1]);
});

describe.each<[string, (keys: any[], options?: object) => any]>([
  ['SortedArray', (keys, options) => new kit.SortedArray(keys, options)],
  ['SortedSet', (keys, options) => new kit.SortedSet(keys, options)],
  [
    'SortedMap',
    (keys, options) =>
      new kit.SortedMap(
        keys.map((key) => [key, 0]),
        options,
      ),
  ],
])('%s', (_, create) => {
  test.each([{ lt: 'b' }, { gt: undefined }, { gte: 'a', limit: 1 }, { prefix: 'a' }])('clear refuses %p', (range) => {
    const sorted = create(['a', 'b']);
    expect(() => sorted.clear(range)).toThrow(
      new TypeError('clear: takes no range, and would remove everything; use deleteWithin'),
    );
    expect(sorted.len()).toBe(2);
  });

  test.each([new Event('reset'), { type: 'reset' }, null, 'lt', 0, [1]])('clear ignores %p', (...[argument]) => {
    const sorted = create(['a', 'b']);
    sorted.clear(argument);
    expect(sorted.len()).toBe(0);
  });

  describe.each<[string, (value: number) => unknown]>([
    ['numbers', Number],
    ['dates', (value) => new Date(value)],
    ['tuples', (value) => ['a', value]],
  ])('of %s', (_, keyOf) => {
    const [keys, bad] = [[NaN, 1, 2].map(keyOf), keyOf(NaN)];

    test('deleteWithin refuses to start from NaN', () => {
      const [rising, falling] = [create(keys), create(keys, { compare: kit.reverseOrder() })];
      for (const range of [{ gt: bad }, { gte: bad }, { gte: bad, lt: keyOf(2) }])
        expect(() => rising.deleteWithin(range)).toThrow(/^deleteWithin: a bound is NaN or an invalid date/);
      expect(() => falling.deleteWithin({ lt: bad })).toThrow(TypeError);
      expect([rising.len(), falling.len(), rising.countWithin({ gt: bad })]).toEqual([3, 3, 2]);
    });

    test('deleteWithin still removes up to NaN, and deleteBetween from it', () => {
      const ranges = [{ lte: bad }, { gte: bad, lte: bad }, { lt: bad }];
      expect(ranges.map((range) => create(keys).deleteWithin(range))).toEqual([1, 1, 0]);
      expect(create(keys, { compare: kit.reverseOrder() }).deleteWithin({ gte: bad })).toBe(1);
      expect(create(keys).deleteBetween(bad, keyOf(2))).toBe(2);
    });
  });
});
