import sortedBtree from 'sorted-btree';

export { default as Denque } from 'denque';
export { inPlaceSort as fastSortInPlace } from 'fast-sort';
export { default as FlatQueue } from 'flatqueue';
export * as sdsl from 'js-sdsl';
export { Heap as MnemonistHeap, Vector as MnemonistVector } from 'mnemonist';
export { default as quickselect } from 'quickselect';
export { default as TinyQueue } from 'tinyqueue';
export const BTree = sortedBtree.default;
