// The typed engines: item conversion, shared memory and detached buffers.
import { once } from 'node:events';
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import { makeVector } from 'apache-arrow';
import * as kit from 'slicekit';
import { TYPED_KINDS } from '../../support/engines';
import { counting } from '../../support/helpers';

const detach = (view: ArrayBufferView) => structuredClone(view.buffer, { transfer: [view.buffer as ArrayBuffer] });

describe.each(TYPED_KINDS)('$kind', ({ kind, Engine, Native, item }) => {
  const isBig = kind.startsWith('Big');
  const items = (...values: number[]) => values.map(item);

  test('converts as the typed array does', () => {
    const values: any[] = isBig
      ? [-1n, 2n ** 63n, 2n ** 70n + 5n, true, '7']
      : [-1, 2.5, 300, 1e10, 0.1, NaN, -0, '7', undefined, null];
    const expected = [...Native.from(values)];
    const [pushed, set, inserted] = [new Engine(), new Engine(new Native(values.length)), new Engine()];
    values.forEach((value, index) => [pushed.push(value), set.set(index, value), inserted.insert(index, value)]);
    for (const array of [pushed, set, inserted, new Engine(values), new Engine(values.values())])
      expect(array.toArray()).toEqual(expected);
  });

  test.each([2, 8])('a rejected item changes nothing, at a capacity of %i', (capacity) => {
    const array: any = new Engine(items(1, 2), { capacity });
    const bad = isBig ? 1 : 1n;
    const mixed = [item(5), bad];
    const calls = {
      push: [bad],
      pushFront: [bad],
      insert: [1, bad],
      set: [0, bad],
      fill: [bad],
      insertSorted: [bad],
      append: [mixed],
      insertSequence: [0, mixed.values()],
      replace: [0, 2, mixed],
      extend: [9, bad],
    };
    for (const [method, args] of Object.entries(calls)) expect(() => array[method](...args)).toThrow(/BigInt/);
    expect([array.toArray(), array.cap()]).toEqual([items(1, 2), capacity]);
  });

  test('push refuses a second item', () => {
    expect(() => (new Engine() as any).push(...items(1, 2))).toThrow(
      'push: takes one item, not 2; for several, use append',
    );
  });

  test('extends an empty array with zeros', () => {
    const array = new Engine();
    array.extend(2);
    expect(array.toArray()).toEqual(items(0, 0));
  });

  test('adopt, view and take share memory', () => {
    const whole = Native.from(items(9, 1, 2, 3, 9));
    const array = Engine.adopt(whole.subarray(1, 4));
    array.pop();
    array.push(item(4));
    array.view()[0] = item(5);
    expect([[...whole], array.cap()]).toEqual([items(9, 5, 2, 4, 9), 3]);
    array.pop();
    const taken = array.take();
    expect([taken.buffer === whole.buffer, [...taken], array.len(), array.cap()]).toEqual([true, items(5, 2), 0, 0]);
    array.push(item(6));
    expect([...whole]).toEqual(items(9, 5, 2, 4, 9));
  });

  test('adopt takes only its own kind, from any realm', () => {
    expect(Engine.adopt(runInNewContext(`new ${kind}Array(2)`)).len()).toBe(2);
    const other = kind === 'Int8' ? new Uint8Array(1) : new Int8Array(1);
    for (const storage of [other, [1], new DataView(new ArrayBuffer(8)), undefined]) {
      expect(() => Engine.adopt(storage as any)).toThrow(
        `adopt: storage must be a typed array of the kind ${kind}Array, not`,
      );
    }
  });

  test('may be given its own storage', () => {
    const array = new Engine(items(1, 2, 3), { capacity: 10 });
    array.insertSequence(0, array.view().subarray(1));
    expect(array.toArray()).toEqual(items(2, 3, 1, 2, 3));
  });

  test('says so when its buffer is detached, and recovers by clear', () => {
    const array: any = new Engine(items(1, 2, 3), { capacity: 8 });
    const view = array.slice(1);
    detach(array.view());
    const one = item(1);
    const calls = {
      get: [0],
      at: [0],
      set: [0, one],
      push: [one],
      pop: [],
      front: [],
      toArray: [],
      forEach: [String],
      includes: [one],
      sort: [],
      min: [],
      view: [],
      take: [],
      append: [[]],
      reserve: [99],
      shrink: [],
      removeAll: [],
      insertSorted: [one],
    };
    for (const [method, args] of Object.entries(calls)) {
      expect(() => array[method](...args)).toThrow(
        new kit.StaleViewError(`${method}: the buffer was detached or shrunk, and holds 0 of the 3 items`),
      );
    }
    for (const read of [() => [...array], () => view.get(0), () => array.clone(), () => kit.sort(view)])
      expect(read).toThrow(kit.StaleViewError);
    array.clear();
    array.push(one);
    expect(array.toArray()).toEqual([one]);
  });

  test('says so when a resizable buffer shrinks below its items', () => {
    const size = Native.BYTES_PER_ELEMENT;
    const buffer = new (ArrayBuffer as any)(4 * size, { maxByteLength: 8 * size });
    const array = Engine.adopt(new Native(buffer as ArrayBuffer));
    array.pop();
    buffer.resize(3 * size);
    expect([array.get(2), array.cap()]).toEqual([item(0), 3]);
    buffer.resize(2 * size);
    for (const use of [() => array.get(0), () => array.get(2), () => array.set(0, item(1)), () => array.pop()])
      expect(use).toThrow(kit.StaleViewError);
  });
});

test('a buffer detached inside a loop is never read as undefined', () => {
  for (const method of ['forEach', 'filter', 'rangeBackward'] as const) {
    const array = kit.Int32DynamicArray.of(1, 2, 3);
    expect(() => array[method](() => detach(array.view()))).toThrow(`${method}: the buffer was detached`);
  }
});

test('an empty array outlives its detached buffer', () => {
  const array = new kit.Int32DynamicArray([], { capacity: 4 });
  detach(array.view());
  array.append([]);
  array.sort();
  array.push(1);
  expect(array.toArray()).toEqual([1]);
});

test('insertSorted orders the converted item', () => {
  const bytes = kit.Uint8DynamicArray.of(10, 50);
  expect([bytes.insertSorted(300), bytes.toArray()]).toEqual([1, [10, 44, 50]]);
});

test('a Buffer can be adopted, and a clone does not share it', () => {
  const buffer = Buffer.from('ab');
  const bytes = kit.Uint8DynamicArray.adopt(buffer);
  bytes.clone().fill(0);
  bytes.reverse();
  expect(buffer.toString()).toBe('ba');
});

test('items come from other typed engines and their views', () => {
  const floats = kit.Float64DynamicArray.of(1.5, 300, 3);
  expect(new kit.Uint8DynamicArray(floats.slice(0, 2)).toArray()).toEqual([1, 44]);
  expect(new kit.Uint8DynamicArray(kit.wrapSlice([1, 2]).slice(1)).toArray()).toEqual([2]);
});

test('the limit is 2^31 - 1', () => {
  expect(() => new kit.Uint8DynamicArray().reserve(2 ** 31)).toThrow('past the limit of 2147483647');
});

test('take hands the storage to a worker without a copy', async () => {
  const samples = new kit.Float64DynamicArray();
  for (const value of counting(1000)) samples.push(value);
  const { buffer } = samples.view();
  const taken = samples.take();
  const code = `const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage(workerData.reduce((sum, value) => sum + value));`;
  const worker = new Worker(code, { eval: true, workerData: taken, transferList: [taken.buffer] });
  expect(await once(worker, 'message')).toEqual([499_500]);
  await worker.terminate();
  samples.push(1);
  expect([buffer.byteLength, samples.toArray()]).toEqual([0, [1]]);
});

test('view backs an Arrow vector without a copy', () => {
  const column = new kit.Int32DynamicArray([1, 2, 3], { capacity: 100 });
  const vector = makeVector(column.view());
  column.set(1, 20);
  expect([...vector]).toEqual([1, 20, 3]);
  expect(vector.data[0].values.buffer).toBe(column.view().buffer);
});
