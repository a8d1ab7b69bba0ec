// Each container against a plain array, with many ties, and with a comparator that throws at random.
import { PriorityQueue, Queue, SortedArray, Stack, TopK } from 'slicekit';
import { withTinyChunks } from '../support/engines';
import { Boom, counting, expectSameItems, seededRandom, integersFrom } from '../support/helpers';
import { checkTree } from '../support/tree-invariants';

type Entry = { key: number; id: number };
const byKey = (a: Entry, b: Entry) => a.key - b.key;

function harness(seed: number) {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  let nextId = 0;
  let fuse = Infinity;
  const entry = (): Entry => ({ key: below(12), id: nextId++ });
  const compare = (a: Entry, b: Entry) => {
    if (fuse-- === 0) throw new Boom();
    return byKey(a, b);
  };

  /** Runs random actions. Each calls the container before it touches the model, so a throw must change neither. */
  function run(container: { toArray(): unknown[] }, actions: (() => unknown)[], verify: () => void) {
    let throws = 0;
    for (let step = 0; step < 500; step++) {
      const before = container.toArray();
      fuse = random() < 0.3 ? below(random() < 0.5 ? 4 : 15) : Infinity;
      try {
        actions[below(actions.length)]();
      } catch (error) {
        if (!(error instanceof Boom)) throw error;
        throws++;
        expectSameItems(container.toArray(), before);
      }
      fuse = Infinity;
      verify();
    }
    return throws;
  }

  return { below, entry, entries: (count: number) => counting(count).map(entry), compare, run };
}

describe.each([1, 2, 3])('seed %i', (seed) => {
  test('Stack and Queue', () => {
    const { below, run } = harness(seed);
    const [stack, queue, stacked, queued] = [new Stack([1, 2]), new Queue([1, 2]), [2, 1], [1, 2]];
    const add = () => {
      const item = below(3);
      stack.push(item);
      queue.enqueue(item);
      stacked.unshift(item);
      queued.push(item);
    };
    const remove = () => {
      if (queued.length === 0) return;
      expect([stack.peek(), queue.peek()]).toEqual([stacked[0], queued[0]]);
      expect([stack.pop(), queue.dequeue()]).toEqual([stacked.shift(), queued.shift()]);
    };
    run(queue, [add, remove], () =>
      expect([stack.toArray(), queue.toArray(), stack.len()]).toEqual([stacked, queued, queue.len()]),
    );
  });

  test.each([true, false])('PriorityQueue, stable: %p', (stable) => {
    const { below, entry, entries, compare, run } = harness(seed);
    const model = entries(20);
    const queue = new PriorityQueue(model, { compare, stable });
    const takeLeast = (taken: Entry) => {
      const least = [...model].sort(byKey)[0];
      expect(stable ? taken : taken.key).toBe(stable ? least : least.key);
      expect(model).toContain(taken);
      model.splice(model.indexOf(taken), 1);
    };
    const add = (item = entry()) => (queue.enqueue(item), model.push(item));
    const actions = [
      add,
      add,
      add,
      () => model.length > 0 && takeLeast(queue.dequeue()),
      (item = entry()) => model.length > 0 && (takeLeast(queue.replaceTop(item)), model.push(item)),
      () => expect(queue.delete(entry())).toBe(false),
      (index = below(model.length)) =>
        model.length > 0 && (expect(queue.delete(model[index])).toBe(true), model.splice(index, 1)),
    ];
    const throws = run(queue, actions, () =>
      expectSameItems(
        queue.toArray().sort((a, b) => a.id - b.id),
        model,
      ),
    );
    expect(throws).toBeGreaterThan(10);
    const copy = queue.clone();
    while (model.length > 0) takeLeast(copy.dequeue());
    expect([copy.len(), queue.isEmpty()]).toEqual([0, false]);
  });

  test.each([1, 7])('TopK of %i', (k) => {
    const { entry, compare, run } = harness(seed);
    const top = new TopK(k, { compare });
    let offered: Entry[] = [];
    const best = () => [...offered].sort((a, b) => byKey(b, a)).slice(0, k);
    const add = (item = entry()) => (top.add(item), offered.push(item));
    const drain = () => (expectSameItems(top.drain(), best()), (offered = []));
    const throws = run(top, [...new Array(25).fill(add), drain], () => expectSameItems(top.clone().drain(), best()));
    expect(throws).toBeGreaterThan(10);
  });

  test('SortedArray', () => {
    const { below, entry, entries, compare, run } = harness(seed);
    const model = entries(60);
    const list = withTinyChunks(new SortedArray(model, { compare }));
    model.sort(byKey);
    const countBelow = (key: number) => model.filter((item) => item.key < key).length;
    const addAll = (items: Entry[]) => (list.addAll(items), model.push(...items));
    const ifAny = (action: (index: number) => unknown) => () => model.length > 0 && action(below(model.length));
    const actions = [
      (item = entry()) => (list.add(item), model.push(item)),
      () => addAll(entries(below(4))),
      () => addAll(entries(below(12))),
      ifAny((index) => (expect(list.delete(model[index])).toBe(true), model.splice(index, 1))),
      (stranger = entry()) => {
        const first = model.findIndex(({ key }) => key === stranger.key);
        expect(list.delete(stranger)).toBe(first >= 0);
        if (first >= 0) model.splice(first, 1);
      },
      ifAny((index) => expect(list.remove(index)).toBe(model.splice(index, 1)[0])),
      ifAny(() => expect(list.pop()).toBe(model.pop())),
      ifAny(() => expect(list.popFront()).toBe(model.shift())),
      ifAny((index) =>
        expect([list.get(index), list.at(-index), list.front(), list.back()]).toEqual([
          model[index],
          model.at(-index),
          model[0],
          model.at(-1),
        ]),
      ),
    ];
    const throws = run(list, actions, () => {
      expectSameItems(checkTree(list).flat(), model.sort(byKey));
      const [target, high] = [{ key: below(28) / 2 - 1, id: -1 }, entry()];
      const [lower, upper] = [countBelow(target.key), countBelow(target.key + 0.1)];
      expect([list.lowerBound(target), list.upperBound(target), list.count(target), list.has(target)]).toEqual([
        lower,
        upper,
        upper - lower,
        upper > lower,
      ]);
      expect([list.floor(target), list.ceiling(target)]).toEqual([model[upper - 1], model[lower]]);
      expectSameItems(list.between(target, high), model.slice(lower, countBelow(high.key)));
    });
    expect(throws).toBeGreaterThan(10);
    expectSameItems(list.backward(), [...list.clone()].reverse());
  });
});
