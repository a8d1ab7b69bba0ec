// What the build copies for each class that is passed to `specialize`.

/**
 * The classes whose methods are copied, each with those that are not: they run once for a whole array, so a copy would
 * only add to the time that the package takes to load.
 */
exports.templates = {
  AbstractContainer: ['0', 'toJSON', 'toString', '[INSPECT]'],
  AbstractCollection: [],
  AbstractArray: ['[LANE]', '[RUN]', 'reverse', 'indexOf', 'includes', 'fill'],
  AbstractDynamicArray: [
    'initialize',
    '[CONSTRUCTOR_NAME]',
    '[ADOPT]',
    'cutWithoutOrder',
    'extend',
    'expand',
    'reserve',
    'shrink',
    'clear',
    'removeAll',
    'clone',
  ],
  TypedDynamicArray: ['view', 'take', 'clear', 'shrink', '[ADOPT]', '[RUN]', 'reallocate'],
  SliceWrapper: ['clone', '[RUN]', 'reallocate'],
  VueSignal: [],
  OrderedMethods: ['min', 'max', 'isSorted', 'sort', 'binarySearch'],
};

/** The views and iterators that those methods construct. */
exports.helpers = [
  'ArrayView',
  'OrderedArrayView',
  'ForwardIterator',
  'ViewItemIterator',
  'BackwardIterator',
  'EntryIterator',
  'IteratorWalk',
];
