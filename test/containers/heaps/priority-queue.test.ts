// PriorityQueue, ordered by a comparator or by numeric priorities.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { byKey, ConcurrentModificationError, KeyedPriorityQueue, PriorityQueue } from 'slicekit';
import { counted, metered } from '../../support/calls';
import { drained } from '../../support/containers';
import {
  ascending,
  Boom,
  counting,
  expectSameItems,
  failingAt,
  integersFrom,
  scrambled,
  seededRandom,
} from '../../support/helpers';
import { byEntryKey, type Entry, throwingModel } from '../../support/throwing-model';

test.each([{ compare: kit.byKey((job: string) => +job[1]) }, { priority: (job: string) => +job[1] }])(
  'a stable queue keeps its ties through JSON, with %p',
  (order) => {
    const options = { ...order, stable: true };
    const queue = new kit.PriorityQueue(['a1', 'b1', 'c0'], options);
    for (const items of [JSON.parse(JSON.stringify(queue)), queue])
      expect(new kit.PriorityQueue(items, options).dequeueUpTo(3)).toEqual(['c0', 'a1', 'b1']);
  },
);

describe.each([
  ['compare', { compare: ascending }],
  ['compare, stable', { compare: ascending, stable: true }],
  ['priority', { priority: Number }],
])('a PriorityQueue by %s', (_, options) => {
  test('has the capacity that it was given, or that its growth calls for', () => {
    const queue = new PriorityQueue<number>([], options);
    const edits = [
      () => queue.enqueue(1),
      () => queue.reserve(6),
      () => queue.enqueueAll([2, 3, 4]),
      () => queue.enqueueAll([5, 6, 7]),
      () => queue.filter(Boolean),
      () => queue.shrink(),
      () => queue.enqueue(8),
    ];
    expect(edits.map((edit) => (edit(), queue.cap()))).toEqual([4, 6, 6, 12, 12, 7, 14]);
    expect([queue.clone().cap(), drained(queue)]).toEqual([8, counting(8, 1)]);
  });

  test('removeAll overwrites only the items, and keeps the capacity', () => {
    const queue: any = new PriorityQueue(counting(3), options);
    queue.reserve(5000);
    const meter = metered(queue.heap.items);
    queue.heap.items = meter.items;
    queue.removeAll();
    expect([meter.writes, queue.heap.items.length, queue.cap(), queue.len()]).toEqual([3, 5000, 5000, 0]);
  });

  test('refers to no item that has left', () => {
    const queue: any = new PriorityQueue(counting(9, 101), options);
    const held = () => queue.heap.items.filter((item: number) => item > 100).sort(ascending);
    queue.dequeue();
    queue.delete(105);
    expect(held()).toEqual([102, 103, 104, 106, 107, 108, 109]);
    queue.filter((item: number) => item < 104);
    expect(held()).toEqual([102, 103]);
  });

  test('forgets the old order when it is refilled after removeAll', () => {
    const queue = new PriorityQueue(counting(30), options);
    queue.removeAll();
    for (const item of scrambled(12)) queue.enqueue(100 + item);
    expect(drained(queue)).toEqual(counting(12, 100));
  });

  test('deletes any item, wherever the last one must then go', () => {
    const items = [0, 50, 1, 51, 52, 2, 3, 53, 54, 55, 56, 4];
    for (const item of items) {
      const queue = new PriorityQueue(items, options);
      queue.delete(item);
      expect(drained(queue)).toEqual(items.filter((other) => other !== item).sort(ascending));
    }
  });

  test('ends a loop after a filter or an enqueue, but not after shrink', () => {
    const queue = new PriorityQueue(counting(5), options);
    queue.reserve(9);
    const iterator = queue.values();
    queue.shrink();
    expect(iterator.next().done).toBe(false);
    for (const edit of [() => queue.filter(Boolean), () => queue.enqueue(7)]) {
      const waiting = queue.values();
      edit();
      expect(() => waiting.next()).toThrow(ConcurrentModificationError);
    }
  });
});

test('a heap compares no more than the edit needs', () => {
  const { compare, during: comparisonsIn } = counted(ascending);
  const equals = new PriorityQueue(counting(255).fill(1), { compare });
  const rising = new PriorityQueue(counting(255), { compare });
  expect([
    comparisonsIn(() => equals.dequeue()),
    comparisonsIn(() => equals.enqueue(1)),
    comparisonsIn(() => rising.enqueueAll([300, 301])),
    comparisonsIn(() => rising.delete(301)),
  ]).toEqual([8, 1, 2, 0]);
});

test.each<[string, (queue: PriorityQueue<number>) => unknown]>([
  ['enqueue', (queue) => queue.enqueue(-1)],
  ['enqueueAll', (queue) => queue.enqueueAll([-1])],
  ['dequeue', (queue) => queue.dequeue()],
  ['replaceTop', (queue) => queue.replaceTop(-1)],
  ['filter', (queue) => queue.filter((item) => item > 3)],
  ['clear', (queue) => queue.clear()],
])('a comparator that calls %s in the middle of a batch changes nothing', (_, edit) => {
  let meddle: (() => unknown) | undefined;
  const queue = new PriorityQueue(counting(9), {
    compare: (a, b) => {
      const now = a === 21 || b === 21 ? meddle : undefined;
      if (now) meddle = undefined;
      now?.();
      return a - b;
    },
  });
  meddle = () => edit(queue);
  expect(() => queue.enqueueAll([20, 21, 22])).toThrow(ConcurrentModificationError);
  expect(drained(queue)).toEqual(counting(9));
});

test.each([{ compare: byKey((id: number) => id % 3) }, { priority: (id: number) => id % 3 }])(
  'ties keep their order when the last item rises in place of a deleted one: %o',
  (order) => {
    const ids = counting(40).map((index) => 3 * index + (index > 0 && index < 30 ? 1 + (index % 2) : 0));
    for (const gone of ids) {
      const queue = new PriorityQueue<number>([], { ...order, stable: true });
      for (const id of ids) queue.enqueue(id);
      queue.delete(gone);
      expect(drained(queue)).toEqual(ids.filter((id) => id !== gone).sort((a, b) => (a % 3) - (b % 3)));
    }
  },
);

test('ties keep their order when a comparator throws in the middle of dequeueUpTo', () => {
  for (const failing of counting(12)) {
    let compare = () => 0;
    const queue = new PriorityQueue(counting(15), { compare: () => compare(), stable: true });
    compare = failingAt(failing + 1, () => 0);
    expect(() => queue.dequeueUpTo(9)).toThrow(Boom);
    compare = () => 0;
    expect(drained(queue)).toEqual(counting(15));
  }
});

test('a tied item that is enqueued after a large batch is dequeued after the whole batch', () => {
  const queue = new PriorityQueue<number>([], { compare: () => 0, stable: true });
  queue.enqueueAll(counting(5));
  queue.enqueue(5);
  expect(drained(queue)).toEqual(counting(6));
});

test('delete stops at the first match in an unstable queue', () => {
  const queue = new PriorityQueue(counting(50).fill(1));
  const meter = metered((queue as any).heap.items);
  (queue as any).heap.items = meter.items;
  expect([queue.delete(1), meter.reads < 25]).toEqual([true, true]);
});

describe.each([false, true])('stable: %p', (stable) => {
  test('a small batch keeps the reserved storage of a PriorityQueue, and writes few slots', () => {
    const queue: any = new PriorityQueue<number>([], { stable });
    queue.reserve(5000);
    const meter = metered(queue.heap.items);
    queue.heap.items = meter.items;
    queue.enqueueAll([2, 1, 3]);
    queue.filter((item: number) => item < 3);
    expect([queue.heap.items === meter.items, meter.writes < 10, queue.cap()]).toEqual([true, true, 5000]);
    expect(drained(queue)).toEqual([1, 2]);
  });
});

describe('PriorityQueue', () => {
  test('is built in O(n) comparisons', () => {
    const counter = counted(ascending);
    const { compare } = counter;
    expect(new PriorityQueue(counting(2000).reverse(), { compare }).peek()).toBe(0);
    expect(counter.calls).toBeLessThan(2 * 2000);
  });

  test('delete finds NaN, and the earlier of an item held twice', () => {
    expect(new PriorityQueue([1, NaN]).delete(NaN)).toBe(true);
    const queue = new PriorityQueue(['x', 'y', 'z', 'a', 'b', 'a', 'c', 'a'], { compare: () => 0, stable: true });
    for (let i = 0; i < 3; i++) queue.dequeue();
    queue.delete('a');
    expect(counting(4).map(() => queue.dequeue())).toEqual(['b', 'a', 'c', 'a']);
    for (const items of [
      ['a', 'b', 'a'],
      ['b', 'b', 'b', 'a', 'c', 'a', 'c'],
    ]) {
      const other = new PriorityQueue(items, { stable: true, compare: (a, b) => +(a === 'b') - +(b === 'b') });
      other.delete('a');
      expect(other.peek()).toBe(items.length === 3 ? 'a' : 'c');
    }
  });

  test('a clone of a stable queue continues the insertion order', () => {
    const copy = new PriorityQueue(['a', 'b'], { compare: () => NaN, stable: true }).clone();
    copy.enqueue('c');
    expect(counting(3).map(() => copy.dequeue())).toEqual(['a', 'b', 'c']);
  });

  test('stable must be a boolean', () => {
    expect(() => new PriorityQueue([], { stable: 'yes' as any })).toThrow(
      "constructor: stable must be a boolean, not 'yes'",
    );
  });
});

type Job = { id: number; due: number };
const byDue = (a: Job, b: Job) => a.due - b.due;

describe.each([true, false])('stable: %p', (stable) => {
  test.each(['compare', 'priority'])('the bulk methods of a PriorityQueue with %s match a plain array', (mode) => {
    const random = seededRandom(mode.length);
    const below = integersFrom(random);
    let [nextId, fuse, throws] = [0, Infinity, 0];
    const burn = () => {
      if (fuse-- === 0) throw new Boom();
    };
    const jobs = (count: number) => counting(count).map(() => ({ id: nextId++, due: below(15) }));
    const order =
      mode === 'compare'
        ? { compare: (a: Job, b: Job) => (burn(), byDue(a, b)) }
        : { priority: (job: Job) => (burn(), job.due) };
    let model = jobs(30);
    let queue = new PriorityQueue(model, { ...order, stable });
    const took = (taken: Job[], count: number) => {
      const least = [...model].sort(byDue).slice(0, count);
      expect(stable ? taken : taken.map(({ due }) => due)).toEqual(stable ? least : least.map(({ due }) => due));
      model = model.filter((job) => !taken.includes(job));
    };
    const actions = [
      (added = jobs(below(below(9) ? 14 : 80))) => (queue.enqueueAll(added), model.push(...added)),
      ([job] = jobs(1)) => (queue.enqueue(job), model.push(job)),
      (count = below(7)) => took(queue.dequeueUpTo(count), count),
      ([job] = jobs(1)) => model.length > 0 && (took([queue.replaceTop(job)], 1), model.push(job)),
      (index = below(model.length)) => queue.delete(model[index]) && model.splice(index, 1),
      (due = below(30)) => (
        queue.filter((job) => (burn(), job.due !== due)),
        (model = model.filter((job) => job.due !== due))
      ),
      () => [() => queue.shrink(), () => queue.reserve(200), () => (queue = queue.clone())][below(3)](),
    ];
    for (let step = 0; step < 700; step++) {
      const before = queue.toArray();
      fuse = random() < 0.3 ? below(random() < 0.7 ? 12 : 150) : Infinity;
      try {
        actions[below(actions.length)]();
      } catch (error) {
        if (!(error instanceof Boom)) throw error;
        throws++;
        expectSameItems(queue, before);
      }
      fuse = Infinity;
      expectSameItems(stable ? queue : kit.toSortedBy(queue, (job) => job.id), model);
    }
    expect(throws).toBeGreaterThan(10);
    took(queue.dequeueUpTo(Infinity), Infinity);
  });
});

test('a priority is read once, and must be a number', () => {
  const priority = jest.fn((job: any) => job.due);
  const [job, keyed] = [{ due: 1 }, new KeyedPriorityQueue([['a', 1]])];
  const queue = new PriorityQueue<any>([{ due: 2 }, job], { priority });
  job.due = 9;
  expect([queue.clone().dequeue(), priority.mock.calls.length]).toEqual([job, 2]);
  for (const due of [NaN, '1', undefined, 1n] as any[]) {
    const calls = [
      () => queue.enqueue({ due }),
      () => queue.enqueueAll([job, { due }]),
      () => queue.replaceTop({ due }),
      () => keyed.set('a', due),
      () => new KeyedPriorityQueue([['a', due]]),
    ];
    for (const call of calls) expect(call).toThrow(/^[\w ]+: a priority must be a number, not /);
  }
  expect([queue.len(), keyed.toArray(), inspect(keyed)]).toEqual([
    2,
    [['a', 1]],
    "KeyedPriorityQueue(1) [ [ 'a', 1 ] ]",
  ]);
  expect(() => new PriorityQueue([], { priority, compare: ascending })).toThrow(
    'constructor: give either compare or priority, not both',
  );
  expect(() => new PriorityQueue([], { priority: 'due' as any })).toThrow(
    "constructor: priority must be a function, not 'due'",
  );
});

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test.each([true, false])(
    'a PriorityQueue matches a plain array while its comparator throws at random; stable: %p',
    (stable) => {
      const { below, entry, entries, compare, run } = throwingModel(seed);
      const model = entries(20);
      const queue = new PriorityQueue(model, { compare, stable });
      const takeLeast = (taken: Entry) => {
        const least = [...model].sort(byEntryKey)[0];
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
    },
  );
});

describe('descending', () => {
  const rank = (item: number) => item >> 1;
  const expected = [6, 7, 4, 5, 2, 3, 0, 1];

  test.each([{ priority: rank }, { compare: kit.byKey(rank) }])(
    'a stable queue with %p keeps its ties in order',
    (order) => {
      const queue = new kit.PriorityQueue(counting(8), { ...order, descending: true, stable: true });
      expect(queue.clone().dequeueUpTo(8)).toEqual(expected);
      expect(new kit.PriorityQueue(scrambled(50), { descending: true }).dequeueUpTo(50)).toEqual(
        counting(50).reverse(),
      );
    },
  );
});
