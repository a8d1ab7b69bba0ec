// `move` on every kind of array, against two calls of `splice`.
import { reactive, readonly } from '@vue/reactivity';
import { ChunkedDynamicArray, IndexOutOfRangeError, move, RingDynamicArray } from 'slicekit';
import { metered } from '../support/calls';
import { ALGORITHM_INPUTS } from '../support/engines';
import { counting, expectSameItems, integersFrom, seededRandom } from '../support/helpers';
import { checkTree, nodesOf } from '../support/tree-invariants';
import { watch } from '../support/vue';

function moved(items: number[], from: number, to: number, count: number) {
  const rest = [...items.slice(0, from), ...items.slice(from + count)];
  return [...rest.slice(0, to), ...items.slice(from, from + count), ...rest.slice(to)];
}

function wrappedRing(items: number[]) {
  const half = items.length >> 1;
  const ring = new RingDynamicArray(items.slice(half), { capacity: items.length });
  for (const item of items.slice(0, half).reverse()) ring.pushFront(item);
  return ring;
}

class Subclass extends ChunkedDynamicArray<number> {
  override get(index: number) {
    return super.get(index);
  }
}

describe.each<(typeof ALGORITHM_INPUTS)[number]>([
  ...ALGORITHM_INPUTS,
  ['a ring that wraps around', wrappedRing],
  ['a subclass that overrides get', (items) => new Subclass(items)],
])('on %s', (_, hold) => {
  test('every block of a short array moves to every place', () => {
    for (const count of counting(6)) {
      for (const from of counting(6 - count)) {
        for (const to of counting(6 - count)) {
          const array = hold(counting(5));
          move(array, from, to, count);
          expect([...array]).toEqual(moved(counting(5), from, to, count));
        }
      }
    }
  });

  test('random blocks of a long array move as in the model', () => {
    const below = integersFrom(seededRandom(3));
    let model = counting(10_000);
    const array = hold(model);
    for (let step = 0; step < 8; step++) {
      const count = below(step % 2 ? 3 : 5000);
      const [from, to] = [below(10_001 - count), below(10_001 - count)];
      move(array, from, to, count);
      model = moved(model, from, to, count);
    }
    expectSameItems(array, model);
  });

  test('a bad range or count changes nothing', () => {
    const array = hold([1, 2, 3]);
    for (const [from, to, count] of [
      [3, 0, 1],
      [0, 3, 1],
      [2, 0, 2],
      [0, 2, 2],
      [-1, 0, 1],
      [0, 0.5, 1],
      [4, 4, 0],
      [0, undefined, 1],
      [1n, 0, 1],
    ] as any) {
      expect(() => move(array, from, to, count)).toThrow(IndexOutOfRangeError);
    }
    expect(() => move(array, 0, 1, -1)).toThrow('move: count must be an integer of at least 0, not -1');
    expect([...array]).toEqual([1, 2, 3]);
  });
});

test('a move touches only the block and the items that it passes', () => {
  const meter = metered(counting(1000));
  move(meter.items, 500, 503, 2);
  expect(meter.writes).toBeLessThanOrEqual(6);
});

test('a far move in a chunked array copies only the chunks at its two ends', () => {
  const array = new ChunkedDynamicArray(counting(50_000));
  const before = new Set(nodesOf(array.clone()));
  move(array, 5, 49_000);
  expect([checkTree(array).flat()[49_000], nodesOf(array).filter((node) => !before.has(node)).length < 8]).toEqual([
    5,
    true,
  ]);
});

test('Vue sees a move in a chunked array, and readonly stops it', () => {
  const array: any = reactive(ChunkedDynamicArray.of(1, 2, 3));
  const seen = watch(() => array.toArray());
  move(array, 0, 2);
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  move(readonly(array) as any, 0, 2);
  warn.mockRestore();
  expect([seen.value, array.toArray()]).toEqual([
    [2, 3, 1],
    [2, 3, 1],
  ]);
});

test.each([
  [[0, 5], 'index 5 is outside [0, 3]; to can be at most 3'],
  [[0, 4], 'range [4, 5) is outside [0, 4]; to can be at most 3'],
  [[3, 0, 2], 'range [3, 5) is outside [0, 4]; from can be at most 2'],
  [[-1, 0], 'index -1 is outside [0, 3]; from can be at most 3'],
  [[0, 0.5], 'index 0.5 is not an integer in [0, 3]; to can be at most 3'],
  [[0, 0, 5], 'range [0, 5) is outside [0, 4]; count can be at most 4'],
])('the error for %j names the argument and its greatest valid value', ([from, to, count], message) => {
  expect(() => move([1, 2, 3, 4], from, to, count)).toThrow(new IndexOutOfRangeError(`move: ${message}`));
});
