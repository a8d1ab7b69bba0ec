// `drain` on the stack and the queues.
import { CircularBuffer, ConcurrentModificationError, drain, Queue, Stack, TopK } from 'slicekit';
import { CONTAINERS } from '../support/containers';
import { counting, integersFrom, scrambled, seededRandom } from '../support/helpers';

describe.each(CONTAINERS.filter(({ name }) => /Stack|Queue/.test(name)))('on $name', ({ create, add, remove }) => {
  test('it matches a loop by hand, while random items are added', () => {
    const below = integersFrom(seededRandom(5));
    const [container, model] = [create(scrambled(40)), create(scrambled(40))];
    let next = 40;
    for (const item of drain(container)) {
      expect(item).toBe(remove(model));
      if (below(3) === 0) [container, model].forEach((one) => add(one, next));
      next++;
    }
    expect([container.len(), model.len(), next > 85]).toEqual([0, 0, true]);
  });

  test('it is lazy, and leaving early removes nothing more', () => {
    const container = create(counting(5));
    const iterator = drain(container);
    expect(container.len()).toBe(5);
    const [first] = iterator;
    expect([first !== undefined, iterator.next().done, container.len()]).toEqual([true, true, 4]);
  });

  test('it stops for good before the first item that shouldTake rejects', () => {
    const container = create(counting(5));
    const iterator = drain(container, (item) => item !== 2);
    expect([[...iterator].length, container.peek()]).toEqual([2, 2]);
    remove(container);
    expect([iterator.next().done, container.len()]).toEqual([true, 2]);
  });

  test('it never removes an item that shouldTake has not seen', () => {
    const container = create(counting(5));
    expect(() => [...drain(container, () => [remove(container)])]).toThrow(ConcurrentModificationError);
    expect(container.len()).toBe(4);
  });
});

test('undefined and other falsy items do not end it', () => {
  expect([...drain(new Queue([undefined, 0, NaN]), () => true)]).toEqual([undefined, 0, NaN]);
});

test('bad arguments are refused at once', () => {
  for (const bad of [[1], new TopK(1), new CircularBuffer(1), undefined] as any[]) {
    expect(() => drain(bad)).toThrow(/^drain: container must be a Stack, a Queue or a priority queue/);
  }
  expect(() => drain(new Stack(), 3 as any)).toThrow('drain: shouldTake must be a function, not 3');
});
