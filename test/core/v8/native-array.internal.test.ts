// The helpers that resize and splice native arrays.
import { asStorage, grown, MAX_SPREAD, resized, spliceItems } from '../../../src/core/v8/native-array';
import { counting, expectSameItems } from '../../support/helpers';

test('resized and grown keep the items', () => {
  for (const from of [0, 3, 16, 40]) {
    for (const length of [0, 2, 3, 16, 17, 41, 100]) {
      const results = [
        resized(counting(from, 1), length),
        ...(length > from ? [grown(counting(from, 1), length)] : []),
      ];
      for (const array of results) {
        expect(array).toHaveLength(length);
        expect(array.filter(Boolean)).toEqual(counting(Math.min(from, length), 1));
      }
    }
  }
});

test('resized grows and shrinks across a length of 2^25', () => {
  const array = resized([1, 2], 2 ** 25 + 9);
  expect(array.length).toBe(2 ** 25 + 9);
  array[2 ** 25] = 3;
  const shorter = resized(array, 2 ** 25 + 1);
  expect([shorter === array, array.length, array[1], array[2 ** 25]]).toEqual([true, 2 ** 25 + 1, 2, 3]);
});

test.each([0, 1, 2, MAX_SPREAD, MAX_SPREAD + 1])('spliceItems takes %i items', (count) => {
  const array = counting(5, -5);
  spliceItems(array, 1, 3, counting(count));
  expectSameItems(array, [-5, ...counting(count), -2, -1]);
});

test('asStorage leaves no hole', () => {
  expect(asStorage([undefined, 1])).toStrictEqual([undefined, 1]);
});

test('a small step of growth copies to the exact size, and a large one sets the length', () => {
  const isInPlace = (from: number, capacity: number, array = counting(from)) => grown(array, capacity) === array;
  expect([isInPlace(100, 149), isInPlace(100, 150), isInPlace(63, 64), isInPlace(63, 65)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
