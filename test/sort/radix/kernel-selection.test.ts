// Which sorts use the WebAssembly kernels, and what happens when the kernels or their memory are unavailable.
import { callsIn } from '../../support/calls';
import { filled } from '../../support/containers';
import { ascending, counting, expectSameItems, scrambled, word } from '../../support/helpers';
import { freshKit, kitWithKernels, kitWithoutKernels, refuse, sortMuch, withWebAssembly } from '../../support/kernels';

const { kit, kernelsIn } = kitWithKernels();
const { Memory, Module } = (globalThis as any).WebAssembly;

test.each<[string, () => any, string]>([
  ['a short typed array', () => Float64Array.from(scrambled(50)), ''],
  ['a long one', () => Int16Array.from(scrambled(500)), 'sortNumbers'],
  ['numbers', () => scrambled(500), 'sortNumbers'],
  ['an engine', () => new kit.RingDynamicArray(scrambled(500), { capacity: 600 }), 'sortNumbers'],
  ['numbers in order', () => counting(500), ''],
  ['a few strings', () => scrambled(20).map(word), ''],
  ['strings', () => scrambled(500).map(word), 'refine'],
  ['a few hundred long strings', () => scrambled(500).map((value) => word(value).padEnd(41)), ''],
  ['many long strings that differ early', () => scrambled(600).map((value) => word(value).padEnd(400)), 'refine'],
  ['many with one long prefix', () => scrambled(600).map((value) => word(value).padStart(400)), 'refine'],
  ['many that differ only late', () => scrambled(600).map((value) => (value % 2) + word(value).padStart(400)), ''],
  ['a few long among short', () => scrambled(500).map((value) => word(value).padEnd(value % 50 ? 0 : 999)), 'refine'],
  ['strings nearly in order', () => [...counting(500), 0].map(word), ''],
  ['dates', () => scrambled(500).map((value) => new Date(value)), 'refine'],
  ['tuples', () => scrambled(500).map((value) => [value]), ''],
])('a sort of %s calls the expected kernels', (_, create, kernels) => {
  const items = create();
  expect([kernelsIn(() => kit.sort(items)), kit.isSorted(items)]).toEqual([kernels, true]);
});

test('every way to sort by keys calls the kernels, once for each key that has ties to break', () => {
  const criteria = [(row: number) => word(row % 50), Number, refuse];
  for (const sort of [kit.sortBy, kit.toSortedBy, kit.sortedIndices] as any[])
    expect(kernelsIn(() => sort(scrambled(500), criteria))).toBe('refine refine');
});

test('the kernels are compiled once, and only after sorts have cost as much as compiling does', () => {
  const [fresh, compile] = [freshKit(), jest.fn((bytes) => new Module(bytes))];
  withWebAssembly({ Module: compile }, () => {
    fresh.sort(scrambled(2000));
    expect(compile).toHaveBeenCalledTimes(0);
    for (let i = 0; i < 60; i++) fresh.sort(scrambled(2000));
    expect(compile).toHaveBeenCalledTimes(1);
  });
});

test('a runtime that refuses WebAssembly is asked only once', () => {
  const [fresh, compile] = [freshKit(), jest.fn(refuse)];
  withWebAssembly({ Module: compile }, () => [sortMuch(fresh), sortMuch(fresh)]);
  expect(compile).toHaveBeenCalledTimes(1);
});

test.each([0, 1, 2])('a sort whose memory is refused from allocation %i on gives the same result', (first) => {
  const fresh = freshKit();
  let allowed = 1;
  // The table is too large for a memory that is kept, so each of its keys requests a memory again.
  const scarce = jest.fn((limits) => (allowed-- > 0 ? new Memory(limits) : refuse()));
  const rows = scrambled(300_000).map((value) => [value % 3 ? value % 7 : null, value]);
  withWebAssembly({ Memory: scarce }, () => {
    const numbers = scrambled(100_000);
    fresh.sort(numbers);
    expectSameItems(numbers, counting(100_000));
    allowed = first;
    const sorted = fresh.toSortedBy(rows, [(row) => row[0], (row) => row[1]]);
    expect(fresh.isSorted(sorted, (a, b) => (a[0] ?? 9) - (b[0] ?? 9) || a[1]! - b[1]!)).toBe(true);
    expect(new Set(sorted).size).toBe(rows.length);
  });
  expect(allowed).toBeLessThan(0);
});

test('one small memory serves every small sort, and no buffer is ever detached', () => {
  const [fresh, buffers] = [freshKit(), [] as ArrayBuffer[]];
  const allocate = jest.fn((limits) => filled(new Memory(limits), (memory) => buffers.push(memory.buffer)));
  withWebAssembly({ Memory: allocate }, () => {
    for (const length of [60_000, 200_000, 2_000_000, 2_000_000, 1000]) fresh.sort(new Float64Array(length));
    expect(() => fresh.sort(Object.freeze(scrambled(500)) as number[])).toThrow(TypeError);
    fresh.sort(scrambled(500));
  });
  expect(buffers.map(({ byteLength }) => Math.floor(byteLength / 2 ** 20))).toEqual([8, 15, 15]);
});

test('a refused memory is not asked for again, by any kind of sort', () => {
  const [fresh, allocate] = [freshKit(), jest.fn(refuse)];
  withWebAssembly({ Memory: allocate }, () => {
    for (const length of [60_000, 100, 3000]) {
      expectSameItems(fresh.toSorted(scrambled(length)), counting(length));
      expectSameItems(fresh.toSorted(scrambled(length).map(word)), counting(length).map(word));
      expectSameItems(fresh.toSortedBy(scrambled(length), Number), counting(length));
    }
  });
  expect(allocate).toHaveBeenCalledTimes(1);
});

test('after a huge memory is refused, similar sizes are not requested, but small sizes are', () => {
  const fresh = freshKit();
  const allocate = jest.fn((limits) => (limits.initial > 300 ? refuse() : new Memory(limits)));
  withWebAssembly({ Memory: allocate }, () => {
    for (const length of [3_000_000, 2_900_000, 1_200_000, 60_000]) fresh.sort(new Float64Array(length));
  });
  expect(allocate.mock.results.map(({ type }) => type)).toEqual(['throw', 'return', 'return']);
});

test('a key function may sort, and so may a proxy while it is read or written', () => {
  const sortOthers = () => kit.sort(scrambled(300).map((value) => -value));
  const rows = scrambled(200);
  kit.sortBy(rows, [(row) => (sortOthers(), row >> 2), (row) => (sortOthers(), word(row))]);
  expectSameItems(rows, counting(200));
  const numbers = scrambled(300);
  const meddle =
    (trap: 'get' | 'set') =>
    (...args: any[]) => (args[1] === '150' && sortOthers(), (Reflect[trap] as any)(...args));
  kit.sort(new Proxy(numbers, { get: meddle('get'), set: meddle('set') }));
  expectSameItems(numbers, counting(300));
});

test('a comparator gives the same order before and after the merge sort takes over', () => {
  const fresh = freshKit();
  const rows = scrambled(3000).map((value) => [value % 100, value]);
  const expected = [...rows].sort((a, b) => a[0] - b[0]);
  for (const large of [0, 300_000]) {
    fresh.sort(counting(large), ascending);
    expectSameItems(
      fresh.toSorted(rows, (a, b) => a[0] - b[0]),
      expected,
    );
    expect(fresh.toSorted([1, undefined, 0], (a = -1, b = -1) => a - b)).toEqual([undefined, 0, 1]);
    expect(() => fresh.toSorted([2, 1], (a, b): any => a > b)).toThrow('a comparator must return a number');
  }
});

test.each([
  [5, 40_000],
  [20_000, 1500],
])('among %i distinct words, ranking looks up at most %i', (distinct, most) => {
  const words = scrambled(40_000).map((value) => word(value % 3 ? value % distinct : 0));
  const { get } = callsIn(() => kit.sort(words), [Map.prototype, 'get']);
  expect([get > most / 2, get <= most + 5, kit.isSorted(words)]).toEqual([true, true, true]);
});

test('a sort of text needs no TextEncoder, and matches no pattern against its keys', () => {
  const words = scrambled(500).map((value) => `é${word(value)}`);
  const { TextEncoder } = globalThis;
  Object.assign(globalThis, { TextEncoder: refuse });
  const sort = () => expect(callsIn(() => kit.sort(words), [RegExp.prototype, 'exec', 'test'])).toEqual({});
  expect([kernelsIn(sort), kit.isSorted(words)]).toEqual(['refine', true]);
  Object.assign(globalThis, { TextEncoder });
});

test.each([1, 99])('a frozen array of strings of length %i is in order already, or refused', (length) => {
  const words = counting(50).map((value) => word(value).padEnd(length));
  expect(() => kit.sort(Object.freeze([...words]) as string[])).not.toThrow();
  expect(() => kit.sort(Object.freeze(words.reverse()) as string[])).toThrow(TypeError);
});

test.each([4, 300])('NaN comes first among %i numbers, where the typed sort takes it for a tie', (length) => {
  const [fresh, typed] = [kitWithoutKernels(), Object.getPrototypeOf(Float64Array.prototype)];
  const builtIn = typed.sort;
  const spy = jest.spyOn(typed, 'sort').mockImplementation(function (this: Float64Array) {
    return builtIn.call(this, (a: number, b: number) => a - b || 0);
  });
  const items = [3, NaN, -Infinity, ...scrambled(length).map((value) => (value % 9 ? -value : NaN))];
  for (const holder of [[...items], Float64Array.from(items), Float32Array.from(items)]) {
    fresh.sort(holder);
    expectSameItems(holder, [...items].sort(fresh.naturalOrder));
  }
  expect(spy).toHaveBeenCalledTimes(3);
  spy.mockRestore();
});

describe('long strings', () => {
  const { kit, kernelsIn } = kitWithKernels();
  const pathOf = (id: number) => `/home/projects/a/long/path/folder-${1000 + (id >> 6)}/file-${100 + (id & 63)}.ts`;
  const ids = scrambled(64 * 64);
  const folders = scrambled(64);

  test.each<[string, number[], boolean]>([
    ['in a random order', ids, true],
    [
      'in eight sorted runs',
      counting(8).flatMap((run) => ids.slice(512 * run, 512 * (run + 1)).sort((a, b) => a - b)),
      false,
    ],
    ['sorted within each folder', folders.flatMap((folder) => counting(64, 64 * folder)), false],
    [
      'in no order within each folder',
      folders.flatMap((folder) => scrambled(64).map((file) => 64 * folder + file)),
      false,
    ],
  ])('%s use the kernels only if that is faster', (_, order, usesKernels) => {
    const [paths, byPath] = [order.map(pathOf), [...order]];
    const calls = [
      kernelsIn(() => kit.sort(paths)),
      kernelsIn(() => kit.sortBy(byPath, { key: pathOf, descending: true })),
    ];
    expect(calls.map(Boolean)).toEqual([usesKernels, usesKernels]);
    expect([paths, byPath]).toEqual([counting(order.length).map(pathOf), counting(order.length).reverse()]);
  });
});

describe("a typed engine's own sort", () => {
  const sortEngine = (from: typeof kit) => {
    const engine = new from.Float64DynamicArray(scrambled(100_000));
    engine.slice().sort();
    expectSameItems(engine, counting(100_000));
  };
  const sortWords = (from: typeof kit) =>
    expectSameItems(from.toSorted(scrambled(500).map(word)), counting(500).map(word));

  test('compiles a smaller module, which the complete one later replaces on the same memory', () => {
    const compile = jest.fn((bytes) => new Module(bytes));
    const allocate = jest.fn((limits) => new Memory(limits));
    const fresh = freshKit();
    withWebAssembly({ Module: compile, Memory: allocate }, () =>
      [sortEngine, sortWords, sortEngine, sortWords].forEach((sort) => sort(fresh)),
    );
    const exportsOf = ({ value }: any) => Module.exports(value).map(({ name }: any) => name);
    expect(compile.mock.results.map(exportsOf)).toEqual([['sortNumbers'], ['sortNumbers', 'refine']]);
    expect(allocate).toHaveBeenCalledTimes(1);
  });

  test('uses the complete module if that is already compiled', () => {
    expect(kernelsIn(() => sortEngine(kit))).toBe('sortNumbers');
  });

  test.each(['Module', 'Memory'])('is the only sort to ask for a %s that is refused', (member) => {
    const [fresh, refusing] = [freshKit(), jest.fn(refuse)];
    withWebAssembly({ [member]: refusing }, () => [sortEngine, sortWords, sortMuch].forEach((sort) => sort(fresh)));
    expect(refusing).toHaveBeenCalledTimes(1);
  });

  test('uses the kernels on a subclass that hides its storage', () => {
    class Hidden extends kit.Int32DynamicArray {
      override get(index: number) {
        return super.get(index);
      }
    }
    const engine = new Hidden(scrambled(500));
    expect([kernelsIn(() => engine.sort(kit.reverseOrder())), engine.toArray()]).toEqual([
      'sortNumbers',
      counting(500).reverse(),
    ]);
  });
});
