import sortedBtree from 'sorted-btree';
import sortedBtreeDiff from 'sorted-btree/extended/diffAgainst.js';

export { default as Denque } from 'denque';
export { inPlaceSort as fastSortInPlace } from 'fast-sort';
export { default as FlatQueue } from 'flatqueue';
export * as sdsl from 'js-sdsl';
export { Heap as MnemonistHeap, Vector as MnemonistVector } from 'mnemonist';
export { default as quickselect } from 'quickselect';
export { default as TinyQueue } from 'tinyqueue';
export const BTree = sortedBtree.default;
export const diffAgainst = sortedBtreeDiff.default;
export { orderBy as toolkitOrderBy } from 'es-toolkit';
export { default as FastFifo } from 'fast-fifo';
export { default as FastPriorityQueue } from 'fastpriorityqueue';
export { MinQueue as HeapifyQueue } from 'heapify';
export { default as lodashOrderBy } from 'lodash/orderBy.js';
export { CircularBuffer as MnemonistCircularBuffer } from 'mnemonist';
export * as sortedContainers from 'sorted-containers';
