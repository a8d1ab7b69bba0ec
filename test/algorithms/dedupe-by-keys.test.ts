// `dedupe` with a list of keys.
import { dedupe } from 'slicekit';
import { RESIZABLE } from '../support/engines';
import { counting, integersFrom, seededRandom } from '../support/helpers';

describe.each(RESIZABLE)('on %s', (_, hold) => {
  test.each([1, 2, 3, 4])('%i keys remove what the model does, and each is called once per item', (count) => {
    const below = integersFrom(seededRandom(count));
    const items = counting(400).map(() => below(1000));
    const keys = [3, 5, 7, 2].slice(0, count).map((modulus) => jest.fn((item: number) => item % modulus));
    const array = hold(items);
    dedupe(array, keys);
    expect(keys.map((key) => key.mock.calls.length)).toEqual(keys.map(() => 400));
    const texts = items.map((item) => keys.map((key) => key(item)).join());
    expect([...array]).toEqual(items.filter((_, i) => texts.indexOf(texts[i]) === i));
  });
});

test('in a list, dates match by their time and no other keys are confused', () => {
  const distinct = [
    [new Date(5), 1],
    [5, 1],
    ['5', 1],
    [1, 5],
    ['a,b', 'c'],
    ['a', 'b,c'],
    [new Date(NaN), 0],
    [NaN, 0],
    [null, undefined],
    [undefined, null],
    [[], 0],
    [[], 0],
  ];
  const rows: any[] = [...distinct, [new Date(5), 1], [new Date(NaN), -0], [NaN, 0], [null, undefined]];
  dedupe(rows, [(row) => row[0], (row) => row[1]]);
  expect(rows).toEqual(distinct);
});

test('with a single key function, dates still match only themselves', () => {
  const dates = [new Date(5), new Date(5)];
  dedupe(dates, (date) => date);
  expect(dates).toHaveLength(2);
});

test.each([[[]], [[Number, 'id']]])('the list %p is refused before anything changes', (keys: any) => {
  const items = [1, 1];
  expect(() => dedupe(items, keys)).toThrow(/^dedupe: /);
  expect(items).toEqual([1, 1]);
});
