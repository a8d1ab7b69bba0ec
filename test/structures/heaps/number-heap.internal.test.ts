// NumberHeap, the heap behind the queues that have numeric priorities.
import { PriorityQueue } from 'slicekit';
import { NumberHeap, replaceAt } from '../../../src/structures/heaps/number-heap';
import { callsIn } from '../../support/calls';
import { counting, integersFrom, seededRandom } from '../../support/helpers';

test.each([false, true])('a NumberHeap keeps its order and its indices through every edit; stable: %p', (isStable) => {
  const random = seededRandom(9);
  const below = integersFrom(random);
  const heap = Object.assign(new NumberHeap<number>(isStable), { indices: new Array<number>(400).fill(-1) });
  const model = new Map<number, [priority: number, arrival: number]>();
  for (let step = 0; step < 400; step++) {
    const [index, priority, choice] = [below(heap.size), below(6), heap.size < 30 ? 0 : below(3)];
    const item = choice === 0 ? step : heap.items[index];
    model.set(item, [priority, isStable ? step : 0]);
    if (choice === 0) heap.add('add', item, priority);
    else if (choice === 1) replaceAt(heap, index, item, priority);
    else heap.remove('remove', index);
    if (choice === 2) model.delete(item);
    if (step % 100 === 99) heap.shrink();

    const rankAt = (place: number) => model.get(heap.items[place])!.reduce((first, second) => 1000 * first + second);
    const isWrong = (place: number) =>
      heap.indices[heap.items[place]] !== place || (place > 0 && rankAt(place) < rankAt((place - 1) >> 2));
    expect([step, heap.size, counting(heap.size).filter(isWrong)]).toEqual([step, model.size, []]);
  }
});

test('an unstable NumberHeap picks among four children without reading the insertion order', () => {
  const queue = new PriorityQueue(counting(341), { priority: Number });
  expect(callsIn(() => queue.replaceTop(999), [NumberHeap.prototype, 'firstToLeave'])).toEqual({});
});
