// Operations that work on runs (contiguous parts of the storage), on arrays long enough to have several runs.
import * as kit from 'slicekit';
import { GapBuffer } from '../../examples/gap-buffer';
import { ALGORITHM_INPUTS } from '../support/engines';
import { ascending, counting, expectSameItems, integersFrom, seededRandom } from '../support/helpers';

function wrappedRing(items: number[]) {
  const ring = new kit.RingDynamicArray(items.slice(items.length >> 1), { capacity: items.length + 3 });
  for (const item of items.slice(0, items.length >> 1).reverse()) ring.pushFront(item);
  return ring;
}

function fullBuffer(items: number[]) {
  const buffer = new kit.CircularBuffer<number>(Math.max(items.length, 1));
  for (const item of [...items.slice(0, 7), ...items]) buffer.push(item);
  return buffer;
}

const ARRAYS = [
  ...ALGORITHM_INPUTS.slice(0, -2),
  ['a ring that wraps', wrappedRing],
  ['a full buffer', fullBuffer],
  ['an array that is mostly spare', (items: number[]) => new kit.SliceDynamicArray(items, { capacity: 9000 })],
  ['a wrapper of fractions', (items: number[]) => kit.wrapFloatSlice([...items, 0.5]).slice(0, items.length)],
  ['a chunk of a typed array', (items: number[]) => [...kit.chunks(Float64Array.from(items), 9000)][0]],
  ["a user's engine", (items: number[]) => new GapBuffer(items)],
] as [string, (items: number[]) => kit.RandomAccessArray<number>][];

describe.each(ARRAYS)('on %s', (_, hold) => {
  test.each([5, 70, 1300])('any range of %i items behaves as a plain array does', (length) => {
    const random = seededRandom(length);
    const below = integersFrom(random);
    const model = counting(length, 1);
    const array = hold(model);
    for (let step = 0; step < 24; step++) {
      const [begin, end] = step < 4 ? [0, length] : [below(length + 1), below(length + 1)].sort(ascending);
      const [view, part] = [step < 4 ? array : array.slice(begin, end), model.slice(begin, end)];
      for (const item of [model[below(length)], model[end], model[begin - 1], 0, NaN])
        expect(view.indexOf(item)).toBe(part.findIndex((other) => Object.is(other, item)));
      if (part.length > 0) {
        const sorted = [...part].sort(kit.naturalOrder);
        expect([kit.min(view), kit.max(view), kit.isSorted(view)]).toEqual([
          sorted[0],
          sorted.at(-1),
          `${sorted}` === `${part}`,
        ]);
      }
      const [k, filled] = [below(part.length), step > 12 ? NaN : step];
      const edits = [
        () => [view.reverse(), part.reverse()],
        () => [kit.rotate(view, k), part.push(...part.splice(0, k))],
        () => [kit.sort(view), part.sort(kit.naturalOrder)],
        () => [view.fill(filled, k >> 1, k), part.fill(filled, k >> 1, k)],
      ];
      edits[step % 4]();
      model.splice(begin, part.length, ...part);
      expectSameItems(array.toArray(), model);
    }
  });

  test('leaving backward or entries early ends them, and leaving values does not', () => {
    const array = hold([1, 2, 3]);
    const rests = [array.backward(), array.entries(), array.values()].map((iterator) => {
      const [first] = iterator;
      return [first, [...iterator].length];
    });
    expect(rests).toEqual([
      [3, 0],
      [[0, 1], 0],
      [1, 2],
    ]);
  });
});

test('holes are undefined in a long wrapped array', () => {
  const items: unknown[] = counting(3000);
  delete items[2500];
  expect([kit.wrapSlice(items).indexOf(undefined), 2500 in kit.wrapSlice(items).toArray()]).toEqual([2500, true]);
});

test('an array of more chunks than one call can take is copied whole', () => {
  const items = counting(500_000);
  expectSameItems(new kit.ChunkedDynamicArray(items).toArray(), items);
});

test('pushes start new chunks and branches, and pops drain them', () => {
  const array = new kit.ChunkedDynamicArray<number>();
  for (let i = 0; i < 40_000; i++) array.push(i);
  expectSameItems(array, counting(40_000));
  expectSameItems(
    counting(40_000).map(() => array.pop()),
    counting(40_000).reverse(),
  );
});

test('an insert near the back and a push leave the spare slots alone', () => {
  const array: any = new kit.SliceDynamicArray(counting(5000), { capacity: 8192 });
  let writes = 0;
  array.storage = new Proxy(array.storage, {
    set: (...args) => (writes++, expect(args[1]).not.toBe('length'), Reflect.set(...args)),
  });
  array.insert(array.len() - 20, -1);
  array.push(-2);
  expect(writes).toBe(22);
});

test.each(['clear', 'shrink'])('%s on a ring whose head is far out allocates in proportion to its items', (method) => {
  const ring: any = new kit.RingDynamicArray([2], { capacity: 100_000 });
  ring.pushFront(1);
  const lengths: number[] = [];
  new Proxy(ring, { set: (...args) => (lengths.push(args[2]?.length ?? 0), Reflect.set(...args)) })[method]();
  expect([Math.max(...lengths) < 10, ring.toArray()]).toEqual([true, method === 'clear' ? [] : [1, 2]]);
});
