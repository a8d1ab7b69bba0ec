// Runs the contract on every engine of the installed package, and a sample of the rest, in any runtime.
import * as kit from 'slicekit';
import { dynamicArrayContract, orderedDynamicArrayContract, readonlyArrayContract } from 'slicekit/testing';

function expectSame(actual, expected) {
  if (`${[...actual]}` !== `${[...expected]}`) throw new Error(`expected ${[...expected]}, got ${[...actual]}`);
}

// The caller checks which route the sorts took.
let usedKernels = false;
if (globalThis.WebAssembly) {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Instance, args) => [new Instance(...args), (usedKernels = true)][0],
  });
}

const contracts = {
  wrapSlice: dynamicArrayContract(kit.wrapSlice),
  wrapOrdered: orderedDynamicArrayContract((items) => kit.wrapOrdered(items)),
  wrapReadonly: readonlyArrayContract(kit.wrapReadonly),
  wrapFloatSlice: orderedDynamicArrayContract(kit.wrapFloatSlice),
  wrapTransitiveOrderedSlice: orderedDynamicArrayContract(kit.wrapTransitiveOrderedSlice),
  wrapSliceLess: orderedDynamicArrayContract((items) => kit.wrapSliceLess(items, (a, b) => a < b)),
  wrapSliceCompare: orderedDynamicArrayContract((items) => kit.wrapSliceCompare(items, (a, b) => a - b)),
};
for (const [name, Engine] of Object.entries(kit).filter(([, value]) => value.of)) {
  const contract = Engine.adopt ? orderedDynamicArrayContract : dynamicArrayContract;
  contracts[name] = contract((items) => new Engine(name.startsWith('Big') ? items.map(BigInt) : items));
}

const fractions = Array.from({ length: 100_000 }, (_, i) => Math.sin(i));
const ascending = [...fractions].sort((a, b) => a - b);
const others = {
  sorting() {
    const [plain, keyed] = [[...fractions, NaN], [...fractions]];
    kit.sort(plain);
    kit.sortBy(keyed, Number);
    expectSame(plain, [NaN, ...ascending]);
    expectSame(keyed, ascending);
  },
  'sorting every kind of typed array'() {
    const kinds = Object.keys(kit)
      .filter((name) => kit[name].adopt)
      .map((name) => name.replace('Dynamic', ''));
    for (const Kind of [...kinds, 'Float16Array'].flatMap((name) => globalThis[name] ?? [])) {
      const items = Kind.from(fractions, (x) =>
        Kind.name.startsWith('Big') ? BigInt(Math.round(x * 2 ** 60)) : x * 40_000,
      );
      const expected = items.slice().sort();
      kit.sort(items);
      expectSame(items, expected);
    }
  },
  'sorting text of every kind'() {
    for (const odd of ['a', '\0', '\ud800']) {
      const units = ['é', '\uffff', '😀', '\ue000', odd, 'z'.repeat(70)];
      const texts = Array.from({ length: 5000 }, (_, i) =>
        [...((i * 7919) % 5000).toString(6)].map((digit) => units[digit]).join(''),
      );
      expectSame(kit.toSorted(texts), [...texts].sort());
    }
  },
  containers() {
    const queue = new kit.PriorityQueue(fractions);
    expectSame(
      fractions.map(() => queue.dequeue()),
      ascending,
    );
    expectSame(new kit.SortedArray(fractions), ascending);
    expectSame(new kit.PriorityQueue(fractions, { priority: Number }).dequeueUpTo(Infinity), ascending);
  },
  'keyed containers'() {
    const [set, map, keyed] = [new kit.SortedSet(), new kit.SortedMap(), new kit.KeyedPriorityQueue()];
    const recent = new kit.CircularBuffer(1000);
    fractions.forEach((number, index) => [
      set.add(number),
      map.set(number, index),
      keyed.set(index, number),
      recent.push(number),
    ]);
    expectSame(set.union(map.keys()), new Set(ascending));
    expectSame(
      Array.from(map.values(), (index) => fractions[index]),
      new Set(ascending),
    );
    expectSame(
      fractions.map(() => fractions[keyed.dequeue()]),
      ascending,
    );
    expectSame(recent, fractions.slice(-1000));
  },
  'ranges, cursors, snapshots and the plain heap'() {
    const set = new kit.SortedSet(fractions);
    const [snapshot, cursor] = [set.clone(), set.cursor(0)];
    for (const key of set.within({ gte: 0 })) set.delete(key);
    expectSame(snapshot.within({ lt: 0, backward: true }), set.backward());
    expectSame(
      [cursor.isValid(), cursor.movePrevious(), cursor.key(), snapshot.back()],
      [false, true, set.back(), ascending.at(-1)],
    );
    const queue = new kit.MinQueue(fractions.map((number) => [number, number]));
    expectSame(
      fractions.map(() => queue.dequeue()),
      ascending,
    );
    const buffer = new kit.CircularBuffer(3);
    buffer.append(new kit.PriorityQueue(fractions, { descending: true }).dequeueUpTo(3));
    buffer.resize(1);
    expectSame(buffer, [ascending.at(-3)]);
  },
  'iterators and holes, which a loose spread misreads'() {
    const words = Array.from({ length: 200 }, (_, i) => ['c', 'a', 'b'][i % 3]);
    expectSame(new kit.SortedSet(words), 'abc');
    expectSame(new kit.SortedSet(words, { compare: (a, b) => a.localeCompare(b) }), 'abc');
    expectSame(Object.keys(kit.wrapSlice(new Array(2)).toArray()), [0, 1]);
    expectSame(Object.keys(new kit.SliceDynamicArray(new Array(2)).toArray()), [0, 1]);
  },
  'sorting text and tables'() {
    const texts = fractions.map(String);
    expectSame(kit.toSorted(texts), [...texts].sort());
    const criteria = [{ key: (text) => text.length, descending: true }, (text) => new Date(text * 1e3), String];
    expectSame(kit.toSortedBy(texts, criteria), [...texts].sort(kit.byKeys(criteria)));
    expectSame(kit.toSorted(texts, kit.byKeys(criteria)), kit.toSortedBy(texts, criteria));
  },
};
if ([].values().take) {
  others['iterator helpers'] = () =>
    expectSame(
      kit.SliceDynamicArray.of(1, 2, 3)
        .values()
        .drop(1)
        .map((n) => n * 2),
      [4, 6],
    );
}
if (globalThis.Temporal) {
  others['native Temporal'] = () => {
    const days = ['2026-03-01', '2025-12-31', '2026-01-15'];
    expectSame(
      kit.toSortedBy(days, (day) => globalThis.Temporal.PlainDate.from(day)),
      [...days].sort(),
    );
  };
}
contracts.others = Object.entries(others).map(([name, run]) => ({ name, run }));

const outcome = { passed: 0, failures: [] };
for (const [engine, cases] of Object.entries(contracts)) {
  for (const { name, run } of cases) {
    try {
      run();
      outcome.passed++;
    } catch (error) {
      outcome.failures.push(`${engine}: ${name}: ${error.message}`);
    }
  }
}
console.log(JSON.stringify({ ...outcome, usedKernels }));
