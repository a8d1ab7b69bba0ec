import { hide, Unobserved } from '../../core/hidden.js';
import { NO_ITEMS } from '../../core/native-array.js';
import { KeyIndex } from '../key-index.js';
import { NumberHeap } from './number-heap.js';

/** A {@link NumberHeap} of distinct keys, which can find any of them. */
export class KeyedHeap<K> extends Unobserved {
  readonly heap: NumberHeap<K>;
  /** From key to id. It is hidden, because a cloner copies the keys in an array but not those in a `Map`. */
  private ids: KeyIndex<K> | undefined;

  /** The heap holds each priority times `sign`, which is -1 to give out the greatest first, and otherwise 1. */
  constructor(
    isStable: boolean,
    readonly sign: number,
  ) {
    super();
    this.heap = new NumberHeap(isStable, true);
    this.index();
  }

  /** The index in the heap of `key`, or -1. */
  indexOf(key: K): number {
    const id = (this.ids ?? this.index()).get(key);
    return id < 0 ? -1 : (this.heap.indices as Int32Array)[id];
  }

  priorityAt(index: number): number {
    return this.sign * this.heap.priorities[index];
  }

  set(operation: string, key: K, priority: number): void {
    const { heap } = this;
    const ids = this.ids ?? this.index();
    // A full heap must not grow, or refuse to, for a key that it holds already.
    const known = heap.size === heap.capacity ? ids.get(key) : -1;
    const id = known < 0 ? ids.add(key, heap.nextId(operation)) : known;
    if (id < 0) heap.add(operation, key === 0 ? (0 as K) : key, this.sign * priority);
    else heap.update((heap.indices as Int32Array)[id], this.sign * priority);
  }

  remove(operation: string, index: number): K {
    const ids = this.ids ?? this.index();
    const key = this.heap.remove(operation, index);
    ids.delete(key);
    return key;
  }

  clear(): void {
    this.heap.refill(this.heap, NO_ITEMS, 0);
    this.index();
  }

  clone(): KeyedHeap<K> {
    const copy = new KeyedHeap<K>(false, this.sign);
    copy.heap.refill(this.heap, undefined, this.heap.size);
    copy.index();
    return copy;
  }

  private index(): KeyIndex<K> {
    const { heap } = this;
    const ids = new KeyIndex<K>(heap.size);
    for (let index = 0; index < heap.size; index++) ids.add(heap.itemAt(index), heap.ids[index]);
    hide(this, { ids });
    return ids;
  }
}
