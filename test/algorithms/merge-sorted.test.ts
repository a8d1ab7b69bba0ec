// `mergeSorted`: its order, its laziness, and how it closes its inputs.
import { mergeSorted, reverseOrder } from 'slicekit';
import { counted } from '../support/calls';
import { ascending, Boom, byScore, counting, failingAt, integersFrom, seededRandom } from '../support/helpers';

/** An endless input of the multiples of `step`, which records what is done to it. */
function multiples(step: number) {
  const input = {
    reads: 0,
    closes: 0,
    next: () => ({ value: step * input.reads++, done: false }),
    return: (): any => (input.closes++, { done: true }),
    [Symbol.iterator]: () => input,
  };
  return input;
}

test.each([0, 1, 2, 3, 20])('%i random inputs merge as a stable sort of them all does', (count) => {
  const below = integersFrom(seededRandom(count + 1));
  const inputs = counting(count).map((input) =>
    counting(below(30))
      .map((id) => ({ input, id, score: below(9) }))
      .sort(byScore),
  );
  expect([...mergeSorted(inputs, byScore)]).toEqual(inputs.flat().sort(byScore));
});

test('it takes any iterables, any items and any order', () => {
  expect([...mergeSorted(new Set(['ca', 'db']), reverseOrder())].join('')).toBe('dcba');
  expect([...mergeSorted([[undefined], [undefined]], () => NaN)]).toEqual([undefined, undefined]);
});

test('it takes O(log k) comparisons per item', () => {
  const counter = counted(ascending);
  const inputs = counting(64).map((first) => counting(50).map((i) => first + 64 * i));
  expect(counter.during(() => [...mergeSorted(inputs, counter.compare)])).toBeLessThan(3200 * 8);
});

test('it reads no further ahead than it must, and closes endless inputs when the loop ends', () => {
  const inputs = [multiples(2), multiples(3)];
  const merged = mergeSorted(inputs);
  expect(inputs.map(({ reads }) => reads)).toEqual([0, 0]);
  const [a, b, c] = merged;
  merged.return!();
  expect([a, b, c, merged.next().done]).toEqual([0, 0, 2, true]);
  expect(inputs.map(({ reads, closes }) => [reads, closes])).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

test.each([0, 5])('a comparator or an input that throws at call %i closes every input', (call) => {
  const inputs = [multiples(2), multiples(3), multiples(2), multiples(3)];
  expect(() => [...mergeSorted(inputs.slice(0, 2), failingAt(call, ascending))]).toThrow(Boom);
  inputs[2].next = failingAt(call, inputs[2].next);
  expect(() => [...mergeSorted(inputs.slice(2))]).toThrow(Boom);
  expect(inputs.map(({ closes }) => closes)).toEqual([1, 1, 1, 1]);
});

test('an input that fails to open or to close does not keep the others open', () => {
  const [first, second] = [multiples(1), multiples(1)];
  expect(() => mergeSorted([first, { [Symbol.iterator]: failingAt(0, () => second) }])).toThrow(Boom);
  expect(() => mergeSorted([Object.assign(multiples(1), { return: failingAt(0, Object) }), second]).return!()).toThrow(
    Boom,
  );
  expect([first.closes, second.closes]).toEqual([1, 1]);
});

test('bad arguments are refused at once', () => {
  expect(() => mergeSorted(1 as any)).toThrow('mergeSorted: inputs must be a list of iterables, not 1');
  expect(() => mergeSorted([1, 2] as any)).toThrow('mergeSorted: each input must be iterable, not 1');
  expect(() => mergeSorted([[1]], [2] as any)).toThrow('mergeSorted: compare must be a function, not an array');
});

test('an async iterable is refused as such', () => {
  const stream: any = (async function* () {})();
  expect(() => mergeSorted([[1], stream])).toThrow(
    /each input must be iterable, not an object; async inputs are not supported$/,
  );
  expect(() => mergeSorted(stream)).toThrow(/async inputs are not supported$/);
  expect(() => mergeSorted([{} as any])).toThrow(/not an object$/);
});
