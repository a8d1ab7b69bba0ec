// The error classes, and the messages of the arrays and the free functions.
import * as kit from 'slicekit';
import { ENGINES, ORDERED_ENGINES } from '../support/engines';
import { alsoAt } from '../support/helpers';

test.each([
  ['IndexOutOfRangeError', RangeError, 'ERR_INDEX_OUT_OF_RANGE'],
  ['EmptyContainerError', RangeError, 'ERR_EMPTY_CONTAINER'],
  ['CapacityError', RangeError, 'ERR_CAPACITY'],
  ['StaleViewError', RangeError, 'ERR_STALE_VIEW'],
  ['ConcurrentModificationError', Error, 'ERR_CONCURRENT_MODIFICATION'],
  ['LockTimeoutError', Error, 'ERR_LOCK_TIMEOUT'],
])('%s', (name, Base, code) => {
  const Class = (kit as any)[name];
  expect(Object.getPrototypeOf(Class)).toBe(Base);
  expect(new Class('why')).toMatchObject({ name, code, message: 'why' });
});

function messageOf(target: any, method: string, args: unknown[]) {
  try {
    const result = target[method](...args);
    if (result?.next) result.next();
  } catch (error) {
    return (error as Error).message;
  }
  return 'no error';
}

const MESSAGES: [string, unknown[], string][] = [
  ['get', [5], 'index 5 is outside [0, 5)'],
  ['get', ['1'], "index '1' is not an integer in [0, 5)"],
  ['set', [-1, 0], 'index -1 is outside [0, 5)'],
  ['swap', [9, 0], 'index 9 is outside [0, 5)'],
  ['swap', [0, 9], 'index 9 is outside [0, 5)'],
  ['remove', [1n], 'index 1n is not an integer in [0, 5)'],
  ['removeWithoutOrder', [5], 'index 5 is outside [0, 5)'],
  ['insert', [6, 0], 'index 6 is outside [0, 5]'],
  ['insertSequence', [6, []], 'index 6 is outside [0, 5]'],
  ['expand', [6, 0], 'index 6 is outside [0, 5]'],
  ['indexOf', [1, 6], 'index 6 is outside [0, 5]'],
  ['truncate', [1.5], 'index 1.5 is not an integer in [0, 5]'],
  ['cut', [2, 9], 'range [2, 9) is outside [0, 5]'],
  ['cut', [6, 6], 'range [6, 6) is outside [0, 5]'],
  ['cutWithoutOrder', [3, 2], 'range [3, 2) runs backwards in [0, 5]'],
  ['replace', [0.5, 2, []], 'range [0.5, 2) is not a pair of integers in [0, 5]'],
  ['slice', [0, NaN], 'range [0, NaN) is not a pair of integers in [0, 5]'],
  ['push', [1, 2], 'takes one item, not 2; for several, use append'],
  ['push', [], 'takes one item, not 0; for several, use append'],
  ['pushFront', [1, 2], 'takes one item, not 2; for several, use insertSequence'],
  ['insert', [0, 1, 2], 'takes one item, not 2; for several, use insertSequence'],
  ['insert', [], 'takes one item, not 0; for several, use insertSequence'],
  ['append', [5], 'items must be iterable, not 5'],
  ['replace', [0, 0, null], 'items must be iterable, not null'],
  ['extend', [-1], 'count must be an integer of at least 0, not -1'],
  ['reserve', [1.5], 'capacity must be an integer, not 1.5'],
  ['reduce', [Math.max], 'needs an initial value'],
  ['filter', [], 'keep must be a function, not undefined'],
  ...['range', 'rangeBackward'].map((method): any => [method, [1], 'handler must be a function, not 1']),
  ...['forEach', 'map', 'reduce', 'some', 'every', 'find', 'findIndex'].map((method): any => [
    method,
    [1],
    'fn must be a function, not 1',
  ]),
];

describe.each(ENGINES)('the messages of %s name the operation, the value and what was allowed', (_, make) => {
  test('for bad arguments', () => {
    for (const [method, args, message] of MESSAGES) {
      expect(messageOf(make([1, 2, 3, 4, 5]), method, args)).toBe(`${method}: ${message}`);
    }
  });

  test('for no items', () => {
    for (const method of ['front', 'back', 'setFront', 'setBack', 'pop', 'popFront']) {
      expect(messageOf(make(), method, [1])).toBe(`${method}: needs an item, but the container is empty`);
    }
  });
});

test.each(ORDERED_ENGINES)(
  'every access to the items of a stale view of %s throws an error that says why',
  (_, make) => {
    const array = make([1, 2, 3, 4]);
    const view = array.slice(1).slice(1, 3);
    array.pop();
    const callbacks = ['range', 'rangeBackward', 'forEach', 'map', 'reduce', 'some', 'every', 'find', 'findIndex'];
    const others = [
      'get',
      'set',
      'swap',
      'at',
      'slice',
      'indexOf',
      'includes',
      'fill',
      'front',
      'back',
      'setFront',
      'setBack',
      'reverse',
      'toArray',
      'values',
      'entries',
      'backward',
    ];
    for (const method of [
      ...callbacks,
      ...others,
      'less',
      'compare',
      'min',
      'max',
      'isSorted',
      'sort',
      'binarySearch',
    ]) {
      const args = callbacks.includes(method) ? [String, 0] : [0, 0];
      expect(messageOf(view, method, args)).toBe(`${method}: view [2, 4) is outside its parent's [0, 3]`);
    }
    expect(view.len()).toBe(2);
    expect(messageOf(array, 'less', [0, 3])).toBe('less: index 3 is outside [0, 3)');
    expect(messageOf(array, 'insertSorted', [1, 2])).toBe(
      'insertSorted: takes one item, not 2; for several, use append, then sort',
    );
    expect(messageOf(make(), 'max', [])).toBe('max: needs an item, but the container is empty');
  },
);

const FREE_CALLS: [name: string, ...args: unknown[]][] = [
  ['min'],
  ['max'],
  ['isSorted'],
  ['sort'],
  ['selectNth', 0],
  ['binarySearch', 1],
  ['shuffle'],
  ['mapInPlace', String],
  ['findLastIndex', String],
  ['nextPermutation'],
  ['equal', [1, 2]],
];

test.each(FREE_CALLS)('%s names itself when it is given a stale view', (name, ...args) => {
  const array = kit.SliceDynamicArray.of(1, 2);
  const view = array.slice();
  array.pop();
  expect(messageOf(kit, name, [view, ...args])).toBe(`${name}: view [0, 2) is outside its parent's [0, 1]`);
});

test.each<[string, (view: any, callback: any) => unknown]>([
  ['isSorted', kit.isSorted],
  ['shuffle', kit.shuffle],
  ['mapInPlace', kit.mapInPlace],
  ['findLastIndex', kit.findLastIndex],
  ['nextPermutation', kit.nextPermutation],
  ['equal', (view, callback) => kit.equal(view, [1, 2], callback)],
  ['equal', (view, callback) => kit.equal([1, 2], view, callback)],
  [
    'binarySearch',
    (view, callback) =>
      kit.binarySearch(
        view,
        1,
        alsoAt(2, callback, () => 0),
      ),
  ],
])('%s names itself when its callback shortens the array, or the parent of the view', (name, call) => {
  const [array, parent] = [kit.SliceDynamicArray.of(1, 2), kit.SliceDynamicArray.of(1, 2)];
  expect(() => call(array, () => 0 * array.pop())).toThrow(`${name}: a callback changed the length from 2 to 1`);
  expect(() => call(parent.slice(), () => 0 * parent.pop())).toThrow(`${name}: view [0, 2) is outside`);
});

test.each([['fill', 0], ['shrink'], ['filter', String], ['removeWithoutOrder', 0], ['insertSorted', 0], ['pop']])(
  '%s names itself when the buffer of a typed engine is detached',
  (method, ...args) => {
    const array = kit.Int32DynamicArray.of(1, 2);
    structuredClone(array.view(), { transfer: [array.view().buffer as ArrayBuffer] });
    expect(messageOf(array, method, args)).toBe(
      `${method}: the buffer was detached or shrunk, and holds 0 of the 2 items`,
    );
  },
);

test('a bad result of a comparator is shown', () => {
  const sortBy = (result: unknown) => messageOf(kit, 'sort', [[1, 2], () => result]);
  expect([sortBy(true), sortBy('up')].map((message) => message.split(' does, not ')[1])).toEqual([
    'the boolean true',
    "'up'",
  ]);
  expect(() => kit.wrapSliceLess([1, 2], () => 1n as any).less(0, 1)).toThrow(/^less: must return a boolean.* not 1n$/);
  expect(() => kit.naturalOrder<unknown>(1, '1')).toThrow(/pass a comparator; mixedOrder/);
});
