/** Words that people bring from other libraries, and the page that each should find. */
export const KEYWORDS = {
  argsort: 'sortedIndices',
  bisect: 'lowerBound',
  circular: 'CircularBuffer',
  cursor: 'Cursor',
  deque: 'RingDynamicArray',
  heap: 'PriorityQueue',
  'max heap': 'PriorityQueue',
  mutex: 'SharedDynamicArray',
  orderBy: 'sortBy',
  range: 'KeyRange',
  snapshot: 'SortedMap',
  splice: 'extract',
  'tree map': 'SortedMap',
  unique: 'dedupe',
  vector: 'SliceDynamicArray',
};
