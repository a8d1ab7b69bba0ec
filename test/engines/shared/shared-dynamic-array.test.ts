// SharedDynamicArray within a single thread.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { SharedDynamicArray } from 'slicekit';
import { orderedDynamicArrayContract } from 'slicekit/testing';
import { LONG_SUITE_KINDS } from '../../support/engines';
import { Boom, counting } from '../../support/helpers';

const create = (maxLength = 100) => new SharedDynamicArray(Float64Array, { maxLength });

describe.each(LONG_SUITE_KINDS)('inside lock, $kind', ({ Native, item }) => {
  // A case uses a few arrays at a time, so it runs inside the locks of a pool, whose arrays are used in turn.
  const POOL = 6;
  const locked: kit.OrderedDynamicArray<number>[] = [];
  let turn = 0;
  const cases = orderedDynamicArrayContract((items) => {
    const array = locked[turn++ % POOL];
    array.clear();
    array.reserve(items.length);
    array.append(items.map(item));
    return array;
  });

  function insideLocks(run: () => void): void {
    if (locked.length === POOL) return run();
    new SharedDynamicArray(Native, { maxLength: 400_000 }).lock((array) => (locked.push(array), insideLocks(run)));
  }

  test('the conformance kit passes', () => {
    insideLocks(() => cases.forEach(({ run }) => run()));
    expect(turn).toBeGreaterThan(cases.length);
  });
});

test('methods that take the lock themselves work through any attachment, as the buffer doubles', () => {
  const shared = create();
  const other = SharedDynamicArray.attach(Float64Array, structuredClone(shared.buffer));
  const capacities = counting(100).map(
    (item) => ([shared, other][item % 2].push(item), shared.lock((array) => array.cap())),
  );
  expect([...new Set(capacities)]).toEqual([4, 8, 16, 32, 64, 100]);
  shared.set(0, 7);
  expect([other.get(0), other.pop(), shared.len(), JSON.parse(JSON.stringify(other))]).toEqual([
    7,
    99,
    99,
    [7, ...counting(98, 1)],
  ]);
  expect(new SharedDynamicArray(Int8Array, { maxLength: 9, capacity: 7 }).lock((array) => array.cap())).toBe(7);
});

test('a refused call changes nothing, and leaves the lock free', () => {
  const shared: any = create(3);
  shared.append([1, 2]);
  const refusals: [() => unknown, unknown][] = [
    [() => shared.append([3, 4]), new kit.CapacityError('append: 4 items are past the limit of 3')],
    [() => shared.append({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) }), kit.CapacityError],
    [() => shared.append([3n]), /BigInt/],
    [() => shared.push(3n), /BigInt/],
    [() => shared.push(3, 4), 'push: takes one item, not 2'],
    [() => shared.get(2), kit.IndexOutOfRangeError],
    [
      () =>
        shared.lock(() => {
          throw new Boom();
        }),
      Boom,
    ],
    [() => shared.lock(async (array: any) => (await 0, array.pop())), 'lock: fn returned a promise'],
    [() => shared.lock(5), 'lock: fn must be a function, not 5'],
    [() => shared.lock(String, { timeout: '5' }), "lock: timeout must be a number, not '5'"],
    [() => shared.lock(String, { timeout: NaN }), RangeError],
  ];
  for (const [call, error] of refusals) {
    expect(call).toThrow(error as any);
    expect([shared.memory.header[2], shared.toArray()]).toEqual([0, [1, 2]]);
  }
  shared.push(3);
  expect(() => shared.push(4)).toThrow(new kit.CapacityError('push: 4 items are past the limit of 3'));
});

test('the array that lock passes to its callback goes stale, but a clone of that array does not', async () => {
  const shared = create();
  shared.append([1, 2]);
  const handOut = (array: kit.OrderedDynamicArray<number>) => ({
    array,
    view: array.slice(1),
    iterator: array.values(),
    copy: array.clone(),
  });
  for (const { array, view, iterator, copy } of [shared.lock(handOut), await shared.lockAsync(handOut)]) {
    const uses = [
      () => array.len(),
      () => array.cap(),
      () => array.push(1),
      () => array.clear(),
      () => array.clone(),
      () => kit.sort(array),
      () => view.get(0),
      () => view.min(),
      () => iterator.next(),
    ];
    for (const use of uses) expect(use).toThrow(kit.StaleViewError);
    copy.push(3);
    expect([copy.toArray(), inspect(array), inspect(shared)]).toEqual([
      [1, 2, 3],
      'LockedArray <released>',
      'SharedDynamicArray(2) [ 1, 2 ]',
    ]);
  }
  await expect(shared.lockAsync(async () => {})).rejects.toThrow('lockAsync: fn returned a promise');
});

test('locking again does not deadlock, even through another attachment, and does not release early', async () => {
  const shared: any = create();
  const other = SharedDynamicArray.attach(Float64Array, structuredClone(shared.buffer));
  const nested = shared.lock((outer: any) => {
    other.lock((inner) => inner.append(counting(50)), { timeout: 0 });
    shared.push(50);
    return [other.lockAsync((inner) => inner.back()), outer.get(49), shared.memory.header[2]];
  });
  expect([await Promise.all(nested), shared.memory.header[2]]).toEqual([[50, 49, 1], 0]);
});

test('a wrong kind, buffer or option is refused', () => {
  const foreign = new (SharedArrayBuffer as any)(64, { maxByteLength: 99 });
  for (const buffer of [foreign, new SharedArrayBuffer(64), new ArrayBuffer(64), undefined, create()])
    expect(() => SharedDynamicArray.attach(Float64Array, buffer)).toThrow(
      /^attach: buffer must be the buffer of a SharedDynamicArray, not/,
    );
  expect(() => SharedDynamicArray.attach(BigInt64Array, create().buffer)).toThrow(
    new TypeError('attach: the buffer holds Float64Array items, not BigInt64Array'),
  );
  for (const Kind of [Array, DataView, Buffer, 'Float64Array', undefined] as any[])
    expect(() => new SharedDynamicArray(Kind, { maxLength: 1 })).toThrow(
      /^SharedDynamicArray constructor: Kind must be a typed array/,
    );
  const options: [any, unknown][] = [
    [undefined, TypeError],
    [{}, TypeError],
    [{ maxLength: -1 }, RangeError],
    [{ maxLength: 2 ** 31 }, kit.CapacityError],
    [{ maxLength: 1, capacity: 2 }, kit.CapacityError],
  ];
  for (const [given, error] of options) expect(() => new SharedDynamicArray(Int8Array, given)).toThrow(error as any);
});

test.each([
  [undefined, /not cross-origin isolated; serve it with Cross-Origin-Opener-Policy/],
  [class {}, /cannot grow/],
])('with %p for SharedArrayBuffer, the error says what to do', (standIn, message) => {
  const { SharedArrayBuffer } = globalThis;
  Object.assign(globalThis, { SharedArrayBuffer: standIn });
  try {
    expect(create).toThrow(message);
  } finally {
    Object.assign(globalThis, { SharedArrayBuffer });
  }
});

test('it iterates over a copy, and code that takes it for an array-like fails', () => {
  const shared: any = create();
  shared.append([1, 2]);
  expect([Array.from(shared), new Int32Array(shared), kit.max(shared)]).toEqual([[1, 2], Int32Array.of(1, 2), 2]);
  for (const item of shared) shared.push(item + 2);
  shared.append(shared);
  expect(shared.toArray()).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
  for (const use of [() => new Int32Array(9).set(shared), () => Buffer.from(shared), () => (shared[0] = 1)])
    expect(use).toThrow('[index] is not an item');
  expect(Object.assign(create(), { length: 'a field of a subclass' }).length).toBe('a field of a subclass');
});
