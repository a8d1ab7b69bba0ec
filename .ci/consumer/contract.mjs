// Runs the contract on every engine of the installed package, and a sample of the rest, in any runtime.
import * as kit from 'slicekit';
import { dynamicArrayContract, orderedDynamicArrayContract } from 'slicekit/testing';

function expectSame(actual, expected) {
  if (`${[...actual]}` !== `${[...expected]}`) throw new Error(`expected ${[...expected]}, got ${[...actual]}`);
}

const contracts = {
  wrapSlice: dynamicArrayContract(kit.wrapSlice),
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
  containers() {
    const queue = new kit.PriorityQueue(fractions);
    expectSame(
      fractions.map(() => queue.dequeue()),
      ascending,
    );
    expectSame(new kit.SortedArray(fractions), ascending);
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
console.log(JSON.stringify(outcome));
