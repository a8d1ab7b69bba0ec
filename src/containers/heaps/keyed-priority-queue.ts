import { REMOVE_FLAGGED } from '../../access/protocol.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { mixIn, specialize } from '../../base/specialize.js';
import { checkedFlag, checkNotEmpty } from '../../core/checks.js';
import { CONTENTS } from '../../core/interop/jest.js';
import { editTarget, REPORT_EDIT, TRACK_READ, VueSignal } from '../../core/interop/vue.js';
import type { Spellings } from '../../core/misspelt-options.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { PriorityQueueOptions } from '../../interfaces/options.js';
import { unflaggedIndices } from '../../structures/heaps/heap.js';
import { KeyedHeap } from '../../structures/heaps/keyed-heap.js';
import { checkPriority, NumberHeap } from '../../structures/heaps/number-heap.js';
import { checkConstructorOptions, collectPairs, hasNoItems } from '../arguments.js';
import { HEAP_ACCESS, type HeapAccess } from './heap-access.js';
import { HeapIterator } from './heap-iterator.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'KeyedPriorityQueue constructor';

const BY_SET = 'set(key, priority)';
/** The valid options, and what an error suggests when the caller uses another library's name for an option. */
const SPELLINGS: Spellings = {
  own: ['stable', 'descending'],
  compare: BY_SET,
  key: BY_SET,
  reverse: 'descending: true',
};

/**
 * A priority queue of distinct keys, each with a numeric priority that you can change. Use it for shortest paths and
 * schedulers. `dequeue` returns the key with the least priority or, with `descending`, the greatest.
 *
 * Keys with equal priorities are dequeued in no particular order. With the option `stable: true`, the queue is
 * **stable**, and dequeues them in the order in which each was last `set`.
 *
 * @example
 * ```ts
 * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
 * timers.set('save', 5);
 * timers.peekPriority(); // => 5
 * timers.dequeue(); // => 'save'
 * ```
 * @remarks A key may be any value, and keys are matched as in a native `Map`. Small non-negative integers, such as
 * array indices, are the fastest keys, because the queue finds them without a `Map`.
 *
 * To reschedule a key, just call `set` with its new priority, and do not dequeue the key first. In a large queue,
 * removing and adding the same key over and over can be 100 times as slow as `set` alone, because V8's `Map` is slow at
 * adding a key that it has just deleted.
 *
 * The queue is a {@link Container} of `[key, priority]` pairs. The order of iteration is unspecified, unless the queue
 * is stable: it is then the order in which each key was last `set`. An iterator throws
 * {@link ConcurrentModificationError} if the queue has been edited.
 * @category Containers
 */
export class KeyedPriorityQueue<K> extends AbstractContainer<[K, number]> implements Container<[K, number]> {
  /**
   * Vue cannot see inside this heap. So a read goes through `read()`, and an edit is followed by `REPORT_EDIT`. An edit
   * gets the heap from `editTarget`, which makes the edit have no effect behind Vue's `readonly`.
   */
  private keyed: KeyedHeap<K>;
  /** The field of the `VueSignal` mixin, whose methods are declared below. */
  private revision: number = 0;
  /** @internal */
  declare [TRACK_READ]: () => void;
  /** @internal */
  declare [REPORT_EDIT]: () => void;

  /**
   * Creates a queue from `[key, priority]` pairs. If a key appears several times, its last priority is used.
   *
   * @cost O(n log n).
   * @throws `TypeError` if `entries` is not an iterable of pairs, or a priority or an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} entries.
   */
  constructor(
    entries?: Iterable<readonly [K, number]>,
    options?: Pick<PriorityQueueOptions<K>, 'stable' | 'descending'>,
  ) {
    super();
    checkConstructorOptions(CONSTRUCTOR, options, SPELLINGS);
    this.keyed = new KeyedHeap(
      new NumberHeap(checkedFlag(CONSTRUCTOR, 'stable', options?.stable)),
      checkedFlag(CONSTRUCTOR, 'descending', options?.descending) ? -1 : 1,
    );
    if (hasNoItems(entries)) return;
    const { keys, values } = collectPairs(CONSTRUCTOR, entries);
    for (let i = 0; i < keys.length; i++) {
      checkPriority(CONSTRUCTOR, values[i]);
      this.keyed.set(CONSTRUCTOR, keys[i], values[i]);
    }
  }

  len(): number {
    return this.read().heap.size;
  }

  /**
   * Returns an iterator of `[key, priority]` pairs. The order is unspecified, unless the queue is stable: it is then
   * the order in which each key was last `set`.
   *
   * @cost O(1) per step. A stable queue first sorts its keys by when each was last set, which takes O(n log n).
   */
  values(): ItemIterator<[K, number]> {
    const keyed = this.read();
    return new HeapIterator(keyed.heap, (index): [K, number] => [keyed.keyAt(index), keyed.priorityAt(index)]);
  }

  /**
   * Returns an iterator over the keys, in the same order as `values`.
   *
   * @cost O(1) per step. A stable queue first sorts its keys by when each was last set, which takes O(n log n).
   */
  keys(): ItemIterator<K> {
    const keyed = this.read();
    return new HeapIterator(keyed.heap, (index) => keyed.keyAt(index), 'keys');
  }

  /**
   * Returns the priority of `key`, or `undefined` if the key is absent.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.get('save'); // => 30
   * timers.get('sync'); // => undefined
   * ```
   */
  get(key: K): number | undefined {
    const index = this.read().indexOf(key);
    return index < 0 ? undefined : this.keyed.priorityAt(index);
  }

  /**
   * Returns whether the queue has `key`.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.has('save'); // => true
   * timers.has('sync'); // => false
   * ```
   */
  has(key: K): boolean {
    return this.read().indexOf(key) >= 0;
  }

  /**
   * Adds `key` with the given `priority`. If the key is already present, it raises or lowers the key's priority
   * instead. Returns the queue.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.set('sync', 20); // Adds a key.
   * timers.set('save', 5); // Changes the priority of a key.
   * [...inOrder(timers)]; // => ['save', 'ping', 'sync']
   * ```
   * @throws `TypeError` if `priority` is NaN or is not a number.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  set(key: K, priority: number): this {
    checkPriority('set', priority);
    editTarget(this, this.keyed).set('set', key, priority);
    this[REPORT_EDIT]();
    return this;
  }

  /**
   * Removes `key`, and returns whether it was present.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.delete('ping'); // => true
   * timers.delete('ping'); // => false
   * timers.peek(); // => 'save'
   * ```
   */
  delete(key: K): boolean {
    const index = this.keyed.indexOf(key);
    if (index >= 0) this.removeAt('delete', index);
    return index >= 0;
  }

  /**
   * Returns the key that `dequeue` would return, without removing it.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.peek(); // => 'ping'
   * timers.len(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no keys.
   */
  peek(): K {
    checkNotEmpty('peek', this.len());
    return this.keyed.keyAt(0);
  }

  /**
   * Returns the priority of the key that `dequeue` would return.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.peekPriority(); // => 10
   * ```
   * @throws {@link EmptyContainerError} if there are no keys.
   */
  peekPriority(): number {
    checkNotEmpty('peekPriority', this.len());
    return this.keyed.priorityAt(0);
  }

  /**
   * Removes and returns the key with the least priority, or the greatest if the queue is `descending`. It throws if the
   * queue is empty. To avoid the exception, test `isEmpty()` first, or pass the queue to the function {@link drain}.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.dequeue(); // => 'ping'
   * timers.has('ping'); // => false
   * ```
   * @throws {@link EmptyContainerError} if there are no keys.
   */
  dequeue(): K {
    checkNotEmpty('dequeue', this.len());
    return this.removeAt('dequeue', 0);
  }

  /**
   * Removes all keys and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const timers = new KeyedPriorityQueue([['save', 30], ['ping', 10]]);
   * timers.clear();
   * timers.len(); // => 0
   * ```
   */
  clear(): void {
    editTarget(this, this.keyed).clear();
    this[REPORT_EDIT]();
  }

  /**
   * Returns an independent shallow copy that dequeues its keys in the same order. Called on an instance of a subclass,
   * it returns the base class, `KeyedPriorityQueue`.
   *
   * @cost O(n).
   */
  clone(): KeyedPriorityQueue<K> {
    const copy = new KeyedPriorityQueue<K>();
    copy.keyed = this.read().clone();
    return copy;
  }

  /** @internal */
  [REMOVE_FLAGGED](flags: Uint8Array): void {
    editTarget(this, this.keyed).retain(unflaggedIndices(this.keyed.heap, flags));
    this[REPORT_EDIT]();
  }

  /** @internal */
  [HEAP_ACCESS](): HeapAccess<K> {
    const keyed = this.read();
    return { heap: keyed.heap, itemAt: (index) => keyed.keyAt(index) };
  }

  /** @internal */
  [CONTENTS](): unknown {
    const entries = this.toArray();
    // Unless ties have an order, two queues are equal if each key has the same priority in both.
    if (this.keyed.heap.arrivals === undefined) return new Map(entries);
    // The entries are in the order of arrival, and the sort is stable. `|| 0` makes two infinite priorities a tie.
    return entries.sort((a, b) => this.keyed.sign * (a[1] - b[1]) || 0);
  }

  /** Returns the heap for reading, and makes a running Vue effect depend on the queue. */
  private read(): KeyedHeap<K> {
    this[TRACK_READ]();
    return this.keyed;
  }

  /** Removes the entry at `index` in the heap, and returns its key. */
  private removeAt(operation: string, index: number): K {
    const key = editTarget(this, this.keyed).remove(operation, index);
    this[REPORT_EDIT]();
    return key;
  }
}

mixIn(KeyedPriorityQueue, VueSignal);
specialize(KeyedPriorityQueue);
