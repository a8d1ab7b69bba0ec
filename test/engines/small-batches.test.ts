// Short batches, which take other code paths than long batches, at lengths on both sides of each cutoff.
import * as kit from 'slicekit';
import { ENGINES, TYPED_KINDS } from '../support/engines';
import { Boom, counting, expectSameItems, survivors } from '../support/helpers';

const COUNTS = [0, 1, 3, 8, 9, 64, 65, 130];

const SOURCES = Object.entries<(items: number[]) => Iterable<number>>({
  'a native array': (items) => [...items],
  'a typed array': (items) => Float64Array.from(items),
  'another kind of typed array': (items) => Int16Array.from(items),
  'a typed engine': (items) => new kit.Int32DynamicArray(items),
});

/** For an array of a given length: a call, its arguments before the items, and the range that the items replace. */
const EDITS: ((length: number) => { method: string; args: number[]; begin: number; end: number })[] = [
  (length) => ({ method: 'append', args: [], begin: length, end: length }),
  () => ({ method: 'insertSequence', args: [1], begin: 1, end: 1 }),
  () => ({ method: 'replace', args: [1, 2], begin: 1, end: 2 }),
  (length) => ({ method: 'replace', args: [length - 1, length], begin: length - 1, end: length }),
];

const fail = () => {
  throw new Boom();
};

/** A native array of `length` whose last item is read by `get`. */
const withGetter = (length: number, get: () => unknown, items: unknown[] = counting(length)) =>
  Object.defineProperty(items, length - 1, { get });

describe.each(ENGINES)('%s', (_, make) => {
  test.each(SOURCES)('takes %s anywhere, and grows as it does for an iterator', (_, sourceOf) => {
    const [array, plain, model] = [make([1, 2]), make([1, 2]), [1, 2]];
    for (const count of [...COUNTS, ...COUNTS]) {
      const items = counting(count, model.length);
      for (const editAt of EDITS) {
        const { method, args, begin, end } = editAt(model.length);
        (array as any)[method](...args, sourceOf(items));
        (plain as any)[method](...args, items.values());
        model.splice(begin, end - begin, ...items);
        if (model.length < 2) for (const one of [array, plain, model]) one.push(0);
        expect([`${array}`, array.cap()]).toEqual([`${model}`, plain.cap()]);
      }
    }
  });

  test.each(COUNTS)('extends and expands by %i', (count) => {
    const array = make([1, 2]);
    array.extend(count, 7);
    array.expand(1, count);
    expectSameItems(array, [1, ...counting(count).fill(0), 2, ...counting(count).fill(7)]);
  });

  test.each([3, 64, 65])('a getter among %i items may throw or use the array, and nothing is lost', (count) => {
    for (const capacity of [2, 200]) {
      const array = make([1, 2], { capacity });
      expect(() => array.append(withGetter(count, fail))).toThrow(Boom);
      expect([array.toArray(), array.cap()]).toEqual([[1, 2], capacity]);
      expect(() => array.append(withGetter(count, () => (array.push(3), 0)))).toThrow(kit.ConcurrentModificationError);
      array.append(withGetter(count, () => (array.shrink(), count - 1)));
      expectSameItems(array, [1, 2, 3, ...counting(count)]);
    }
  });

  test('append copies its source before it calls the growth policy', () => {
    for (const [, sourceOf] of SOURCES) {
      const source: any = sourceOf([1, 2, 3]);
      const array = make([], { growth: () => (source.fill(0), 0) });
      array.append(source);
      expect(array.toArray()).toEqual([1, 2, 3]);
    }
  });

  test('refuses a detached typed array', () => {
    const detached = Float64Array.of(1);
    structuredClone(detached, { transfer: [detached.buffer] });
    expect(() => make([1]).append(detached)).toThrow(TypeError);
  });
});

test.each([kit.SliceDynamicArray, kit.Stack])('a short batch that fails leaves no item in %p', async (Class: any) => {
  const { ids } = await survivors(3, (items) => {
    const container = new Class([], { capacity: 8 });
    const batch = withGetter(4, fail, items);
    expect(() => (container.append ?? container.pushAll).call(container, batch)).toThrow(Boom);
    // Drop the batch's own references, so that only the container could keep an item alive.
    batch.fill(0, 0, 3);
    return container;
  });
  expect(ids).toEqual([]);
});

test.each([1, 64, 65])('the holes among %i items become undefined', (count) => {
  const [slice, stack] = [new kit.SliceDynamicArray(new Array(count)), new kit.Stack()];
  slice.append(new Array(count));
  stack.pushAll(new Array(count));
  expect([slice, stack].map((one) => Object.keys(one.toArray()).length)).toEqual([2 * count, count]);
});

describe.each(TYPED_KINDS)('$kind', ({ Engine, item }) => {
  test('may be given any view of its own storage, spare slots included', () => {
    for (const [begin, end] of counting(36).map((pair) => [pair % 6, Math.floor(pair / 6) + 1])) {
      for (const index of [0, 2, 4]) {
        const array = new Engine(counting(6).map(item), { capacity: 12 });
        const view = array.view().subarray(begin, end);
        const model = counting(4).map(item);
        model.splice(index, 0, ...view);
        array.truncate(4);
        if (index === 4) array.append(view);
        else array.insertSequence(index, view);
        expectSameItems(array, model);
      }
    }
  });

  test('refuses a typed array of the other type of item, without growing', () => {
    const array = Engine.of(item(1));
    expect(() => array.append((typeof item(1) === 'number' ? BigInt64Array.of(1n) : Int8Array.of(1)) as any)).toThrow(
      /BigInt/,
    );
    expect([array.len(), array.cap()]).toEqual([1, 1]);
  });
});

test("a subclass's replaceItems gets every batch, converted", () => {
  const seen: number[][] = [];
  class Logged extends kit.Uint8DynamicArray {
    protected override replaceItems(begin: number, end: number, items: ArrayLike<number>) {
      seen.push(Array.from(items));
      super.replaceItems(begin, end, items);
    }
  }
  const array = new Logged([], { capacity: 9 });
  array.append([300]);
  array.append(Uint8Array.of(1));
  array.extend(1, 301);
  array.insert(0, 302);
  expect(seen).toEqual([[44], [1], [45], [46]]);
});
