// `inOrder` on the three priority queues.
import {
  ConcurrentModificationError,
  inOrder,
  KeyedPriorityQueue,
  MinQueue,
  PriorityQueue,
  Queue,
  TopK,
} from 'slicekit';
import { counted } from '../../support/calls';
import { drained } from '../../support/containers';
import { deepFreeze } from '../../support/freezing';
import { ascending, counting, scrambled } from '../../support/helpers';

const priority = (item: number) => [-Infinity, 0, 1, 2.5, Infinity][item % 5];
const compare = (a: number, b: number) => (a % 5) - (b % 5);
const entriesOf = (items: number[]) => items.map((item): [number, number] => [item, priority(item)]);

describe.each<[string, (items: number[], stable: boolean) => any]>([
  ['PriorityQueue', (items, stable) => new PriorityQueue(items, { stable, compare })],
  ['a descending PriorityQueue', (items, stable) => new PriorityQueue(items, { stable, compare, descending: true })],
  ['PriorityQueue by priority', (items, stable) => new PriorityQueue(items, { stable, priority })],
  ['MinQueue', (items, stable) => new MinQueue(entriesOf(items), { stable })],
  [
    'a descending KeyedPriorityQueue',
    (items, stable) => new KeyedPriorityQueue(entriesOf(items), { stable, descending: true }),
  ],
])('on %s', (_, create) => {
  test.each([0, 1, 2, 5, 6, 300])('%i items come in the order of leaving, and the queue is untouched', (size) => {
    const [stable, unstable] = [true, false].map((isStable) => deepFreeze(create(scrambled(size), isStable)));
    expect([...inOrder(stable)]).toEqual(drained(stable.clone()));
    const items = [...inOrder<number>(unstable)];
    expect(items.map(priority)).toEqual(drained(unstable.clone()).map(priority));
    expect(items.sort(ascending)).toEqual(counting(size));
  });

  test.each([0, 1, 3])('an edit after %i steps is refused', (steps) => {
    const queue = create([1, 2, 3], true);
    const iterator = inOrder(queue);
    for (let step = 0; step < steps; step++) iterator.next();
    queue.dequeue();
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  });
});

test('the first k items take O(k log k) comparisons, however long the queue is', () => {
  const counter = counted(ascending);
  const queue = new PriorityQueue(scrambled(20_000), { compare: counter.compare });
  const iterator = inOrder(queue);
  expect(counter.during(() => counting(16).forEach(() => iterator.next()))).toBeLessThan(3 * 16 * 4);
});

test.each<any>([new Queue(), new TopK(1), null])('%p is refused', (bad) => {
  expect(() => inOrder(bad)).toThrow(/^inOrder: queue must be a PriorityQueue/);
});
