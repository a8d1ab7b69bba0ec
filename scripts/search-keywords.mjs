/** Words that people bring from other libraries, and the page that each should find. */
export const KEYWORDS = {
  argsort: 'sortedIndices',
  bisect: 'lowerBound',
  circular: 'CircularBuffer',
  deque: 'RingDynamicArray',
  heap: 'PriorityQueue',
  mutex: 'SharedDynamicArray',
  orderBy: 'sortBy',
  splice: 'extract',
  'tree map': 'SortedMap',
  unique: 'dedupe',
  vector: 'SliceDynamicArray',
};
