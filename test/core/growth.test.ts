// Growth policies, and how many items they cause to be copied.
import * as kit from 'slicekit';
import {
  type ArrayOptions,
  ConcurrentModificationError,
  type DynamicArray,
  growByFactor,
  growByStep,
  MAX_LENGTH,
  SliceDynamicArray,
} from 'slicekit';
import { ENGINES } from '../support/engines';
import { Boom, counting } from '../support/helpers';

test.each(ENGINES)('a growth policy that calls reserve loses no item of %s', (_, make) => {
  for (const method of ['push', 'pushFront'] as const) {
    const array: kit.DynamicArray<number> = make([1, 2, 3, 4], {
      growth: (capacity) => (array.reserve(100), capacity * 2),
    });
    array[method](5);
    expect([array.toArray(), array.cap()]).toEqual([method === 'push' ? [1, 2, 3, 4, 5] : [5, 1, 2, 3, 4], 100]);
  }
});

function capacitiesOf(array: DynamicArray<number>, pushes: number) {
  return [...new Set(counting(pushes).map((item) => (array.push(item), array.cap())))];
}

describe.each(ENGINES)('%s', (_, make) => {
  test.each<[string, ArrayOptions<number>, number[]]>([
    ['by default', {}, [4, 8, 16, 32]],
    ['from a capacity of 1', { capacity: 1 }, [1, 2, 4, 8, 16, 32]],
    ['by half, rounded up', { growth: growByFactor(1.5) }, [4, 6, 9, 14, 21]],
    ['by a step', { growth: growByStep(7) }, [7, 14, 21]],
    ['to at least what is needed', { growth: () => -5 }, counting(20, 1)],
  ])('grows %s', (_, options, expected) => {
    expect(capacitiesOf(make([], options), 20)).toEqual(expected);
  });

  test('asks the policy once for a bulk edit', () => {
    const growth = jest.fn(() => 0);
    const array = make([1, 2, 3], { growth });
    array.replace(0, 1, counting(50));
    expect([growth.mock.calls, array.cap()]).toEqual([[[3, 52]], 52]);
  });

  test.each([
    [() => NaN, 'growth: the new capacity must be a number, not NaN'],
    [() => '8', "growth: the new capacity must be a number, not '8'"],
    [
      () => {
        throw new Boom();
      },
      Boom,
    ],
  ])('a bad policy changes nothing', (policy, error) => {
    const array = make([1], { growth: policy as any });
    expect(() => array.push(2)).toThrow(error);
    expect([array.toArray(), array.cap()]).toEqual([[1], 1]);
  });

  test('a policy that changes the length is refused', () => {
    const array: DynamicArray<number> = make([1, 2], { growth: () => (array.pop(), 8) });
    expect(() => array.push(3)).toThrow(ConcurrentModificationError);
    expect(array.toArray()).toEqual([1]);
  });
});

test('policies check their arguments', () => {
  for (const factor of [1, 0.5, NaN, Infinity]) {
    expect(() => growByFactor(factor)).toThrow(
      new RangeError(`growByFactor: factor must be finite and above 1, not ${factor}`),
    );
  }
  expect(() => growByFactor('2' as any)).toThrow(new TypeError("growByFactor: factor must be a number, not '2'"));
  for (const step of [0, -1, 1.5]) {
    expect(() => growByStep(step)).toThrow(
      new RangeError(`growByStep: step must be an integer of at least 1, not ${step}`),
    );
  }
  expect(MAX_LENGTH).toBe(2 ** 26);
});

describe('items copied by n pushes', () => {
  function copiesFor(pushes: number, options?: ArrayOptions<number>) {
    let copies = 0;
    class Counting extends SliceDynamicArray<number> {
      protected override reallocate(capacity: number) {
        copies += this.len();
        super.reallocate(capacity);
      }
    }
    capacitiesOf(new Counting([], options), pushes);
    return copies;
  }

  test.each([1, 5, 1024, 1025, 10_000])('are under 2n with doubling, for n = %i', (pushes) => {
    expect(copiesFor(pushes)).toBeLessThan(2 * pushes);
    expect(copiesFor(pushes)).toBeGreaterThanOrEqual(pushes - 4);
  });

  test.each([1000, 2000, 4000])('are n(n - k) / 2k with a step of k, for n = %i', (pushes) => {
    expect(copiesFor(pushes, { growth: growByStep(10) })).toBe((pushes * (pushes - 10)) / 20);
  });

  test('are none within a reserved capacity', () => {
    expect(copiesFor(1000, { capacity: 1000 })).toBe(0);
  });
});

test('growByFactor starts at 4, then multiplies', () => {
  expect([0, 1, 10].map((capacity) => growByFactor(1.25)(capacity, capacity + 1))).toEqual([4, 1.25, 12.5]);
});
