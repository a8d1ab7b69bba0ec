// Every container error names the method that the user called, however deep inside the error is detected.
import * as kit from 'slicekit';
import { CONTAINERS, filled, pairs } from '../support/containers';
import { ascending, counting } from '../support/helpers';

type Call = [method: string, ...args: unknown[]];

const CHANGED = 'the container must not change while it is iterated or its comparator runs';
const tens = counting(40).map((i) => 10 * i);

const CREATE: Record<string, (options?: any) => any> = {
  Stack: () => new kit.Stack(tens),
  Queue: () => new kit.Queue(tens),
  CircularBuffer: () => new kit.CircularBuffer(4),
  PriorityQueue: (options) => new kit.PriorityQueue(tens, options),
  'a stable PriorityQueue': (options) => new kit.PriorityQueue(tens, { ...options, stable: true }),
  KeyedPriorityQueue: () => new kit.KeyedPriorityQueue(pairs(tens)),
  TopK: (options) => filled(new kit.TopK<number>(tens.length, options), (top) => top.addAll(tens)),
  SortedArray: (options) => new kit.SortedArray(tens, options),
  SortedSet: (options) => new kit.SortedSet(tens, options),
  SortedMap: (options) => new kit.SortedMap(pairs(tens), options),
};

const notIterable = (method: string): [Call, string] => [[method, 1], 'items must be iterable, not 1'];
const twoItems = (method: string, alternative: string): [Call, string] => [
  [method, 1, 2],
  `takes one item, not 2; for several, use ${alternative}`,
];
const BAD_COUNT: [Call, string] = [['dequeueUpTo', -1], 'count must be an integer of at least 0, not -1'];
const BAD_KEEP: [Call, string] = [['filter', 1], 'keep must be a function, not 1'];
const BAD_RANGES: [Call, string][] = [
  [['toArray', 0, 41], 'range [0, 41) is outside [0, 40]'],
  [['forEach', 1], 'fn must be a function, not 1'],
  ...['between', 'deleteBetween'].flatMap((method): [Call, string][] => [
    [[method, 0, 1, true], 'options must be an object, not true'],
    ...['excludeLow', 'includeHigh', 'backward'].map((name): [Call, string] => [
      [method, 0, 1, { [name]: 1 }],
      `${name} must be a boolean, not 1`,
    ]),
  ]),
];
const SET_OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

test.each(
  Object.entries<[Call, string][]>({
    Stack: [twoItems('push', 'pushAll'), notIterable('pushAll')],
    Queue: [twoItems('enqueue', 'enqueueAll'), notIterable('enqueueAll'), BAD_COUNT],
    CircularBuffer: [twoItems('push', 'append'), notIterable('append')],
    PriorityQueue: [
      twoItems('enqueue', 'enqueueAll (priority comes from the options)'),
      notIterable('enqueueAll'),
      BAD_COUNT,
      BAD_KEEP,
      [['reserve', 0.5], 'capacity must be an integer, not 0.5'],
      [['reserve', 2 ** 27], `${2 ** 27} items are past the limit of ${2 ** 26}`],
    ],
    TopK: [twoItems('add', 'addAll'), notIterable('addAll')],
    SortedArray: [
      twoItems('add', 'addAll'),
      notIterable('addAll'),
      BAD_KEEP,
      [['cut', 2, 1], 'range [2, 1) runs backwards in [0, 40]'],
      ...BAD_RANGES,
    ],
    SortedSet: [twoItems('add', 'a loop, or union'), ...SET_OPERATIONS.map(notIterable), ...BAD_RANGES],
    SortedMap: [[['getOrInsertComputed', 1, 1], 'make must be a function, not 1'], ...BAD_RANGES],
  }),
)('%s refuses bad arguments, and keeps its items', (name, cases) => {
  const container = CREATE[name]();
  const before = container.toArray();
  for (const [[method, ...args], message] of cases) {
    expect(() => container[method](...args)).toThrow(new Error(`${method}: ${message}`));
  }
  expect(container.toArray()).toEqual(before);
});

test.each<[string, unknown[], string]>([
  ['PriorityQueue', [1], 'items must be iterable, not 1'],
  ['PriorityQueue', [[], { priority: 1 }], 'priority must be a function, not 1'],
  ['SortedArray', [1], 'items must be iterable, not 1'],
  ['SortedSet', [1], 'items must be iterable, not 1'],
  ['SortedMap', [1], 'entries must be iterable, not 1'],
  ['SortedMap', [[[1]]], 'an entry must be a pair, not an array'],
  ['SortedMap', [['ab']], "an entry must be a pair, not 'ab'"],
  ['KeyedPriorityQueue', [1], 'entries must be iterable, not 1'],
  ['KeyedPriorityQueue', [[], 1], 'options must be an object, not 1'],
  ['CircularBuffer', [0], 'limit must be an integer of at least 1, not 0'],
  ['CircularBuffer', [1, null], 'options must be an object, not null'],
  ['CircularBuffer', [1, { onEvict: 1 }], 'onEvict must be a function, not 1'],
])('new %s refuses %j', (name, args, message) => {
  expect(() => new (kit as any)[name](...args)).toThrow(new Error(`${name} constructor: ${message}`));
});

const withKey = (...methods: string[]) => methods.map((method): Call => [method, 20]);
const SORTED_CALLS: Call[] = [
  ...withKey('has', 'indexOf', 'delete', 'lowerBound', 'upperBound', 'floor', 'ceiling', 'lower', 'higher'),
  ['between', 10, 30],
  ['deleteBetween', 10, 30],
];
const HEAP_CALLS: Call[] = [
  ...withKey('enqueue', 'delete', 'replaceTop'),
  ['enqueueAll', [5]],
  ['enqueueAll', counting(100)],
  ['dequeue'],
  ['dequeueUpTo', 2],
  ['dequeueUpTo', Infinity],
  ['filter', (item: number) => item > 0],
];

describe.each(
  Object.entries<Call[]>({
    PriorityQueue: HEAP_CALLS,
    'a stable PriorityQueue': HEAP_CALLS,
    TopK: [['add', 25], ['addAll', [25]], ['toSorted'], ['drain']],
    SortedArray: [...SORTED_CALLS, ...withKey('add', 'count', 'deleteExact'), ['addAll', [5]], ['addAll', [5, 4, 3]]],
    SortedSet: [...SORTED_CALLS, ['add', 25], ...SET_OPERATIONS.map((method): Call => [method, [20]])],
    SortedMap: [...SORTED_CALLS, ['get', 20], ['set', 25, 0], ['getOrInsertComputed', 25, Number]],
  }),
)('a comparator that empties %s', (name, calls) => {
  test.each(calls)('is refused by %s, in the first comparison and in the last', (method, ...args) => {
    /** Calls the method, empties the container during one comparison, and returns the number of comparisons. */
    function runClearingAt(emptyingCall: number) {
      let count = -Infinity;
      const compare = (a: number, b: number) => (++count === emptyingCall && container.clear(), ascending(a, b));
      const container = CREATE[name]({ compare });
      count = 0;
      container[method](...args);
      return count;
    }
    const lastCall = runClearingAt(Infinity);
    for (const call of [1, lastCall]) {
      // In the middle of a heap's batch, it is the call to `clear` that is refused.
      expect(() => runClearingAt(call)).toThrow(new RegExp(`^(${method}|clear): ${CHANGED}$`));
    }
  });
});

test.each<[string, Call[]]>([
  ['SortedArray', [['values'], ['backward'], ['between', 0, 50]]],
  ['SortedSet', [['values'], ['entries']]],
  ['SortedMap', [['keys'], ['values'], ['entries'], ['backward'], ['between', 0, 50]]],
  ['PriorityQueue', [['values']]],
  ['KeyedPriorityQueue', [['values']]],
])('the iterators of %s report a change, unless they had finished', (name, calls) => {
  for (const [method, ...args] of calls) {
    const container = CREATE[name]();
    const [waiting, finished] = [container[method](...args), container[method](...args)];
    Array.from(finished);
    container.clear();
    expect(() => waiting.next()).toThrow(kit.ConcurrentModificationError);
    expect(() => waiting.next()).toThrow(`${method}: ${CHANGED}`);
    expect(finished.next()).toStrictEqual({ value: undefined, done: true });
  }
});

test.each([
  ['PriorityQueue', 'filter'],
  ['SortedArray', 'filter'],
  ['SortedMap', 'forEach'],
])('a callback that empties a %s is refused by %s', (name, method) => {
  const container = CREATE[name]();
  expect(() => container[method](() => container.clear())).toThrow(`${method}: ${CHANGED}`);
});

test.each<[string, Call[]]>([
  [
    'PriorityQueue',
    [
      ['filter', () => true],
      ['enqueueAll', []],
      ['dequeueUpTo', 0],
      ['delete', 5],
      ['reserve', 40],
    ],
  ],
  ['KeyedPriorityQueue', [['delete', 5]]],
  ['TopK', [['add', -1], ['addAll', [-1, 0]], ['toSorted']]],
  [
    'SortedArray',
    [
      ['filter', () => true],
      ['addAll', []],
      ['cut', 3, 3],
      ['delete', 5],
      ['deleteExact', 5],
    ],
  ],
  [
    'SortedSet',
    [
      ['add', 0],
      ['delete', 5],
      ['deleteBetween', 1, 9],
    ],
  ],
  [
    'SortedMap',
    [
      ['getOrInsertComputed', 0, Number],
      ['delete', 5],
      ['deleteBetween', 1, 9],
    ],
  ],
])('a call that changes nothing leaves a loop over %s alone', (name, calls) => {
  const container = CREATE[name]();
  const [iterator, items] = [container[Symbol.iterator](), container.toArray()];
  for (const [method, ...args] of calls) container[method](...args);
  expect([...iterator]).toEqual(items);
});

test.each([
  ['KeyedPriorityQueue', ['peek', 'peekPriority', 'dequeue']],
  ['SortedMap', ['front', 'back', 'pop', 'popFront']],
])('a cleared %s reports that it is empty', (name, methods) => {
  const container = CREATE[name]();
  expect(container.isEmpty()).toBe(false);
  container.clear();
  expect([container.isEmpty(), container.has(10), container.toArray()]).toEqual([true, false, []]);
  for (const method of methods) {
    expect(() => container[method]()).toThrow(new Error(`${method}: needs an item, but the container is empty`));
  }
});

test.each(CONTAINERS.filter(({ name }) => /Sorted[AS]|Priority|TopK/.test(name)))(
  'a callback that changes a $name is told which method it ran under',
  ({ create, add }) => {
    for (const method of ['forEach', 'map', 'range', 'reduce', 'some', 'every', 'find']) {
      const container = create([1, 2]);
      const change = () => (add(container, 10), method === 'every' || undefined);
      expect(() => container[method](change, 0)).toThrow(new RegExp(`^${method}: the container must not change`));
    }
  },
);
