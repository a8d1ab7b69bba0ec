import { SliceDynamicArray } from 'slicekit';
import { build, counting, integers } from '../data.mjs';
import { sdsl } from '../peers.mjs';

// Each contender has a loop of its own, as its users would write it.

function pushCounting(array, size) {
  for (let i = 0; i < size; i++) array.push(i);
  return array;
}

function pushFractions(array, size) {
  for (let i = 0; i < size; i++) array.push(i + 0.5);
  return array;
}

function sumByIterating(items) {
  let sum = 0;
  for (const item of items) sum = (sum + item) | 0;
  return sum;
}

const asSlice = (items) => new SliceDynamicArray(items);
const asVector = (items) => new sdsl.Vector(items);
const copy = (items) => items.slice();
const isEven = (item) => (item & 1) === 0;

/** The contenders of a row whose input is a list of batches. */
export const appendBatches = {
  ours: {
    run(batches) {
      const array = new SliceDynamicArray();
      for (const batch of batches) array.append(batch);
      return array;
    },
  },
  peers: {
    'Array `push(...batch)`': {
      run(batches) {
        const array = [];
        for (const batch of batches) array.push(...batch);
        return array;
      },
    },
  },
};

export const arrayRows = [
  {
    name: 'push integers',
    target: 1.2,
    ours: { run: (size) => pushCounting(new SliceDynamicArray(), size) },
    peers: {
      Array: { run: (size) => pushCounting([], size) },
      'js-sdsl Vector': {
        run(size) {
          const vector = new sdsl.Vector();
          for (let i = 0; i < size; i++) vector.pushBack(i);
          return vector;
        },
      },
    },
  },
  {
    name: 'push fractions',
    ours: { run: (size) => pushFractions(new SliceDynamicArray(), size) },
    peers: { Array: { run: (size) => pushFractions([], size) } },
  },
  {
    name: 'push after `reserve`',
    ours: {
      run(size) {
        const array = new SliceDynamicArray();
        array.reserve(size);
        return pushCounting(array, size);
      },
    },
    peers: { Array: { run: (size) => pushCounting([], size) } },
  },
  {
    name: 'checked `get`',
    target: 1,
    input: counting,
    isReadOnly: true,
    ours: {
      prepare: asSlice,
      run(array) {
        let sum = 0;
        for (let i = 0; i < array.len(); i++) sum = (sum + array.get(i)) | 0;
        return sum;
      },
    },
    peers: {
      'js-sdsl Vector': {
        prepare: asVector,
        run(vector) {
          let sum = 0;
          for (let i = 0; i < vector.size(); i++) sum = (sum + vector.getElementByPos(i)) | 0;
          return sum;
        },
      },
    },
  },
  {
    name: '`for...of`',
    target: 1,
    input: counting,
    isReadOnly: true,
    ours: { prepare: asSlice, run: sumByIterating },
    peers: { 'js-sdsl Vector': { prepare: asVector, run: sumByIterating } },
  },
  {
    name: '`reduce`',
    input: counting,
    isReadOnly: true,
    ours: { prepare: asSlice, run: (array) => array.reduce((sum, item) => (sum + item) | 0, 0) },
    peers: { Array: { run: (array) => array.reduce((sum, item) => (sum + item) | 0, 0) } },
  },
  {
    name: '`filter`, keeping half',
    target: 2,
    input: integers,
    ours: { prepare: asSlice, run: (array) => (array.filter(isEven), array) },
    peers: { Array: { prepare: copy, run: (array) => array.filter(isEven) } },
  },
  {
    name: '1,000 inserts in the middle',
    target: 0.5,
    sizes: [1000, 100_000],
    input: counting,
    ours: {
      prepare: asSlice,
      run(array) {
        for (let i = 0; i < 1000; i++) array.insert(array.len() >> 1, i);
        return array;
      },
    },
    peers: {
      'Array `splice`': {
        prepare: copy,
        run(array) {
          for (let i = 0; i < 1000; i++) array.splice(array.length >> 1, 0, i);
          return array;
        },
      },
    },
  },
  {
    name: '50 `cut`s of 10 items in the middle',
    input: counting,
    ours: {
      prepare: asSlice,
      run(array) {
        for (let i = 0; i < 50; i++) array.cut(array.len() >> 1, (array.len() >> 1) + 10);
        return array;
      },
    },
    peers: {
      'Array `splice`': {
        prepare: copy,
        run(array) {
          for (let i = 0; i < 50; i++) array.splice(array.length >> 1, 10);
          return array;
        },
      },
    },
  },
  {
    name: '`append` in batches of 100',
    input: (size) => build(size / 100, () => counting(100)),
    ...appendBatches,
  },
  {
    name: 'build arrays of 8 items',
    sizes: [100_000],
    summarize: (arrays) => arrays.flatMap((array) => [...array]),
    ours: { run: (count) => build(count, () => pushCounting(new SliceDynamicArray(), 8)) },
    peers: { Array: { run: (count) => build(count, () => pushCounting([], 8)) } },
  },
];

export { pushCounting, sumByIterating };
