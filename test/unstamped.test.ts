// The copies exist only for speed. With their sources in their place, everything must behave the same.
import { readdirSync } from 'node:fs';
import { unstamped } from './support/unstamped';

for (const file of readdirSync('src', { recursive: true }) as string[]) {
  const path = file.replace(/\.ts$/, '');
  if (/(loops|source|methods)\.generated$/.test(path))
    jest.doMock(`../src/${path}`, () => unstamped(path, (other) => require(`../src/${other}`)));
}

test('no engine has a copy of its own', () => {
  const { SliceDynamicArray, Int8DynamicArray } = require('slicekit');
  expect(SliceDynamicArray.prototype.get).toBe(Int8DynamicArray.prototype.get);
});

describe('Float64DynamicArray', () => {
  const { Float64DynamicArray } = require('slicekit');
  for (const { name, run } of require('slicekit/testing').orderedDynamicArrayContract(Float64DynamicArray.from))
    test(name, run);
});

for (const suite of [
  'algorithms/algorithms',
  'algorithms/tricks',
  'base/callbacks',
  'base/runs',
  'containers/faults',
  'wrong-answers',
])
  describe(suite, () => void require(`./${suite}.test`));
