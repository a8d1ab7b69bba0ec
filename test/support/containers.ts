import * as kit from 'slicekit';
import { counting } from './helpers';

interface Kind {
  name: string;
  /** A container of distinct numbers. */
  create(items: number[]): any;
  add(container: any, item: number): unknown;
  remove(container: any): unknown;
}

export const pairs = (items: number[]) => items.map((item): [number, number] => [item, item]);

function kind(name: string, create: Kind['create'], add: string, remove: string): Kind {
  return {
    name,
    create,
    add: (container, item) => (container[add].length === 2 ? container[add](item, item) : container[add](item)),
    remove: (container) => container[remove](),
  };
}

export function filled<C>(container: C, fill: (container: C) => unknown) {
  fill(container);
  return container;
}

/** Every container, and the engines whose storage is not a plain array. */
export const CONTAINERS: Kind[] = [
  kind('ChunkedDynamicArray', (items) => new kit.ChunkedDynamicArray(items), 'push', 'popFront'),
  kind('Int32DynamicArray', (items) => new kit.Int32DynamicArray(items), 'push', 'popFront'),
  kind('Stack', (items) => new kit.Stack(items), 'push', 'pop'),
  kind('Queue', (items) => new kit.Queue(items), 'enqueue', 'dequeue'),
  kind(
    'CircularBuffer',
    (items) => filled(new kit.CircularBuffer(items.length), (one) => one.append(items)),
    'push',
    'popFront',
  ),
  kind('PriorityQueue', (items) => new kit.PriorityQueue(items), 'enqueue', 'dequeue'),
  kind(
    'PriorityQueue by priority',
    (items) => new kit.PriorityQueue(items, { priority: Number, stable: true }),
    'enqueue',
    'dequeue',
  ),
  kind('KeyedPriorityQueue', (items) => new kit.KeyedPriorityQueue(pairs(items)), 'set', 'dequeue'),
  kind('MinQueue', (items) => new kit.MinQueue(pairs(items)), 'enqueue', 'dequeue'),
  kind('TopK', (items) => filled(new kit.TopK(1000), (one) => one.addAll(items)), 'add', 'drain'),
  kind('SortedArray', (items) => new kit.SortedArray(items), 'add', 'popFront'),
  kind('SortedSet', (items) => new kit.SortedSet(items), 'add', 'popFront'),
  kind('SortedMap', (items) => new kit.SortedMap(pairs(items)), 'set', 'popFront'),
];

/** The same kinds as pairs of a name and a factory, which is the form of the lists of engines. */
export const CONTAINER_FACTORIES = CONTAINERS.map(({ name, create }): [string, Kind['create']] => [name, create]);

/** The kinds that store their items in a tree. */
export const TREES = CONTAINERS.filter(({ name }) => /Sorted|Chunked/.test(name));

/**
 * One row for each way in which a keyed queue can store its keys, with a function that turns 0, 1, 2, ... into such
 * keys.
 */
export const KEY_KINDS: [string, (number: number) => unknown][] = [
  ['dense integers', (number) => number],
  ['integers with gaps', (number) => 15 * number],
  ['sparse integers', (number) => 999 * number],
  ['strings', String],
  ['strings and integers with gaps', (number) => (number % 10 === 5 ? String(number) : 7 * number)],
];

/** Dequeues every item of a queue, and returns the items in that order. */
export const drained = (queue: any) => counting(queue.len()).map(() => queue.dequeue());

/** Builds each sorted container from a list of keys. Every value in the map is 0. */
export const SORTED_FROM_KEYS: [string, (keys: any[], options?: object) => any][] = [
  ['SortedArray', (keys, options) => new kit.SortedArray(keys, options)],
  ['SortedSet', (keys, options) => new kit.SortedSet(keys, options)],
  [
    'SortedMap',
    (keys, options) =>
      new kit.SortedMap(
        keys.map((key) => [key, 0]),
        options,
      ),
  ],
];
