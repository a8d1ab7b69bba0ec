// `chunks`, `windows` and `extract`.
import * as kit from 'slicekit';
import { ENGINES, ALGORITHM_INPUTS } from '../support/engines';
import { counting } from '../support/helpers';

const listsOf = (views: Iterable<Iterable<unknown>>) => Array.from(views, (view) => [...view]);

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('chunks and windows are live views', () => {
    const held = hold([2, 1, 4, 3, 5]);
    expect(listsOf(kit.windows(held, 4))).toEqual([
      [2, 1, 4, 3],
      [1, 4, 3, 5],
    ]);
    expect(
      [5, 6].map((size) => [listsOf(kit.chunks(held, size)).length, listsOf(kit.windows(held, size)).length]),
    ).toEqual([
      [1, 1],
      [1, 0],
    ]);
    expect([...kit.chunks(hold([]), 2), ...kit.windows(hold([]), 1)]).toEqual([]);
    for (const chunk of kit.chunks(held, 2)) kit.sort(chunk);
    expect(listsOf(kit.chunks(held, 2))).toEqual([[1, 2], [3, 4], [5]]);
  });
});

describe('bad input', () => {
  test.each([kit.chunks, kit.windows])('%p checks its size at once', (run) => {
    for (const size of [0, -1, 1.5, NaN])
      expect(() => run([1], size)).toThrow(
        new RangeError(`${run.name}: size must be an integer of at least 1, not ${size}`),
      );
    expect(() => run([1], '2' as any)).toThrow(TypeError);
  });
});

test.each([...ENGINES, ['a native array', (items: number[]) => [...items]]] as [string, any][])(
  'extract on %s',
  (_, make) => {
    const held = make(counting(6));
    expect([kit.extract(held, 1, 4), kit.extract(held, 3, 3), [...held]]).toEqual([[1, 2, 3], [], [0, 4, 5]]);
    expect(() => kit.extract(held, 2, 4)).toThrow('extract: range [2, 4) is outside [0, 3]');
    expect(() => kit.extract(new Int8Array(1) as any, 0, 1)).toThrow(/needs a dynamic or native array/);
  },
);
