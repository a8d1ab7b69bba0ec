// Lists what the build copies for each class that is passed to `specialize`. specialize.cjs explains why.
//
// For example, `RingDynamicArray` extends the template `AbstractDynamicArray`. In dist it has its own copy of `slice`,
// which creates its own copy of the helper `ArrayView`. It still inherits `reserve`, which is listed as not copied.

/**
 * A template is a base class or a mixin whose members are copied into the classes that inherit them.
 *
 * Each list names the members that are NOT copied, as they are written in the source. A listed member runs once for a
 * whole array and not once per item, so a copy would only add to the time that the package takes to load. An empty list
 * means that every member is copied.
 */
const NOT_COPIED_BY_TEMPLATE = {
  AbstractContainer: ['0', 'toJSON', 'toString', '[INSPECT]'],
  AbstractReadonlyArray: ['[LANE]', '[RUN]', 'indexOf', 'includes'],
  AbstractArray: ['reverse', 'fill'],
  ViewMethods: [],
  AbstractDynamicArray: [
    'initialize',
    '[CONSTRUCTOR_NAME]',
    '[MAKE_ROOM]',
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
  TypedDynamicArray: ['view', 'take', 'clear', 'shrink', '[ADOPT]', '[RUN]', '[SORT_ROUTES]', 'reallocate'],
  SliceWrapper: ['clone', '[RUN]', 'reallocate'],
  VueSignal: [],
  OrderedMethods: ['[ORDERED_BY]', 'min', 'max', 'isSorted', 'sort', 'binarySearch'],
};

exports.templates = NOT_COPIED_BY_TEMPLATE;

/** A helper is a view or iterator class. It is copied whole into the module of each specialized class that uses it. */
exports.helpers = [
  'ArrayView',
  'OrderedArrayView',
  'ForwardIterator',
  'ViewItemIterator',
  'BackwardIterator',
  'EntryIterator',
];
