// The containers of single items, with factories that take any items and options.
import { PriorityQueue, Queue, SortedArray, Stack, TopK } from 'slicekit';

export function topOf(items: Iterable<any> = [], options?: any) {
  const top = new TopK<any>(1000, options);
  for (const item of items) top.add(item);
  return top;
}

export const ITEM_CONTAINERS = [
  { name: 'Stack', create: (items?: any, options?: any) => new Stack(items, options), add: 'push', remove: 'pop' },
  {
    name: 'Queue',
    create: (items?: any, options?: any) => new Queue(items, options),
    add: 'enqueue',
    remove: 'dequeue',
  },
  {
    name: 'PriorityQueue',
    create: (items?: any, options?: any) => new PriorityQueue(items, options),
    add: 'enqueue',
    remove: 'dequeue',
  },
  {
    name: 'SortedArray',
    create: (items?: any, options?: any) => new SortedArray(items, options),
    add: 'add',
    remove: 'popFront',
  },
  { name: 'TopK', create: topOf, add: 'add', remove: 'drain' },
] as { name: string; create: (items?: any, options?: any) => any; add: string; remove: string }[];
