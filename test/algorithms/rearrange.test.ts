// `rotate`, `shuffle`, `mapInPlace`, `partition`, `permute` and `nextPermutation`.
import * as kit from 'slicekit';
import { ALGORITHM_INPUTS } from '../support/engines';
import { Boom, counting, failingAt } from '../support/helpers';

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('rotate', () => {
    for (const length of [0, 1, 4]) {
      for (const k of [...counting(19, -9), 2 ** 53 - 1]) {
        const held = hold(counting(length));
        kit.rotate(held, k);
        expect([...held]).toEqual(counting(length).map((i) => (i + (k % length) + length) % length));
      }
    }
  });

  test('shuffle maps the possible random numbers to each permutation of four items once', () => {
    const seen = new Set<string>();
    for (const script of counting(24)) {
      const draws = [
        ((script % 4) + 0.5) / 4,
        ((Math.floor(script / 4) % 3) + 0.5) / 3,
        (Math.floor(script / 12) + 0.5) / 2,
      ];
      const held = hold([1, 2, 3, 4]);
      kit.shuffle(held, () => draws.shift()!);
      expect([[...held].sort(), draws]).toEqual([[1, 2, 3, 4], []]);
      seen.add([...held].join());
    }
    expect(seen.size).toBe(24);
  });

  test('mapInPlace', () => {
    const held = hold([1, 2, 3]);
    kit.mapInPlace<number>(held, (item, index) => item * 10 + index);
    expect([...held]).toEqual([10, 21, 32]);
    expect(() =>
      kit.mapInPlace(
        held,
        failingAt(1, () => 0),
      ),
    ).toThrow(Boom);
    expect([...held]).toEqual([0, 21, 32]);
  });
});

describe('bad input', () => {
  test('rotate needs an integer', () => {
    expect(() => kit.rotate([], 0.5)).toThrow(new RangeError('rotate: k must be an integer, not 0.5'));
  });

  test.each([1, -0.1, NaN, '0'])('shuffle refuses the random number %p', (draw) => {
    expect(() => kit.shuffle([1, 2], () => draw as any)).toThrow(
      /^shuffle: random must return a number in \[0, 1\), not /,
    );
  });
});

test('shuffle draws from Math.random by default', () => {
  const random = jest.spyOn(Math, 'random').mockReturnValue(0);
  const items = [1, 2, 3];
  kit.shuffle(items);
  random.mockRestore();
  expect(items).toEqual([2, 3, 1]);
});

const isEven = (item: number) => item % 2 === 0;

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('partition is stable, and a throw changes nothing', () => {
    const held = hold([1, 2, 3, 4, 6, 5]);
    expect(() => kit.partition(held, failingAt(4, isEven))).toThrow(Boom);
    expect([...held]).toEqual([1, 2, 3, 4, 6, 5]);
    expect([kit.partition(held, isEven), [...held]]).toEqual([3, [2, 4, 6, 1, 3, 5]]);
    expect([kit.partition(held, (_, index) => index > 4), [...held], kit.partition(hold([]), isEven)]).toEqual([
      1,
      [5, 2, 4, 6, 1, 3],
      0,
    ]);
  });

  test('permute refuses anything but a permutation', () => {
    const held = hold([7, 8, 9]);
    for (const indices of [
      [0, 1],
      [0, 1, 2, 3],
      [0, 1, 1],
      [0, 1, 3],
      [0, 1, -1],
      [0, 1, 1.5],
      [0, 1, '2'],
      [0, 1, NaN],
      new Array(3),
    ])
      expect(() => kit.permute(held, indices)).toThrow(RangeError);
    expect(() => kit.permute(held, 5 as any)).toThrow('permute: indices must be an array, not 5');
    expect([...held]).toEqual([7, 8, 9]);
    const itself = hold([1, 2, 0]);
    kit.permute(itself, itself);
    expect([...itself]).toEqual([2, 0, 1]);
  });

  test.each([
    [[], 1],
    [[1], 1],
    [[1, 2, 3, 4], 24],
    [[1, 1, 2, 2, 3], 30],
    [[5, 5, 5], 1],
  ])('nextPermutation visits each distinct permutation of %j once', (items, count) => {
    const held = hold(items);
    const seen: number[][] = [];
    do seen.push([...held]);
    while (kit.nextPermutation(held));
    expect([seen.length, new Set(seen.map(String)).size, kit.isSorted(seen), [...held]]).toEqual([
      count,
      count,
      true,
      [...items].reverse(),
    ]);
  });
});
