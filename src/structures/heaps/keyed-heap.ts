import { checkLimit } from '../../core/checks.js';
import { UNCLONED, Unobserved } from '../../core/hidden.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { KeyIndex } from '../key-index.js';
import { firstIndices, firstSlots } from './heap.js';
import { replaceAt, type NumberHeap } from './number-heap.js';

const NO_ID = -1;

/** Distinct keys in a {@link NumberHeap}. That holds an id for each, so a step needs no lookup to say where one is. */
export class KeyedHeap<K> extends Unobserved {
  /** By id. A free slot holds the next free id. */
  private keys: (K | number)[] = firstSlots();
  /** The first id that has been freed. While there is none, the ids are those below the size. */
  private freeId: number = NO_ID;
  private ids: KeyIndex<K> = new KeyIndex();
  /** A cloner copies the objects in an array, but not the keys of a `Map`, which leaves the index stale. */
  private mark: object = UNCLONED;

  /** The heap holds each priority times `sign`, which is -1 to give out the greatest first, and otherwise 1. */
  constructor(
    readonly heap: NumberHeap<number>,
    readonly sign: number,
  ) {
    super();
    heap.indices = firstIndices();
  }

  /** The index in the heap of `key`, or -1. */
  indexOf(key: K): number {
    const id = this.idsFor(key).get(key);
    return id < 0 ? -1 : (this.heap.indices as number[])[id];
  }

  keyAt(index: number): K {
    return this.keys[this.heap.items[index]] as K;
  }

  priorityAt(index: number): number {
    return this.sign * this.heap.priorities[index];
  }

  set(operation: string, key: K, priority: number): void {
    const { heap, keys, freeId } = this;
    // The heap would refuse a new key too, but only once the index held it.
    if (heap.size === MAX_LENGTH && this.indexOf(key) < 0) checkLimit(operation, heap.size + 1, MAX_LENGTH);
    const newId = freeId === NO_ID ? heap.size : freeId;
    const id = this.idsFor(key).add(key, newId);
    if (id >= 0) return replaceAt(heap, (heap.indices as number[])[id], id, this.sign * priority);
    if (freeId !== NO_ID) this.freeId = keys[freeId] as number;
    keys[newId] = key === 0 ? 0 : key;
    heap.add(operation, newId, this.sign * priority);
  }

  remove(operation: string, index: number): K {
    const key = this.keyAt(index);
    this.idsFor(key).delete(key);
    const id = this.heap.items[index];
    this.heap.remove(operation, index);
    this.keys[id] = this.freeId;
    this.freeId = id;
    return key;
  }

  clear(): void {
    this.heap.clear();
    Object.assign(this, new KeyedHeap(this.heap, this.sign));
  }

  /** The ids of the clone are its indices, so it has no free ones. */
  clone(): KeyedHeap<K> {
    const copy = new KeyedHeap<K>(this.heap.clone(), this.sign);
    const { items, size } = copy.heap;
    for (let index = 0; index < size; index++) {
      copy.keys[index] = this.keyAt(index);
      items[index] = index;
    }
    copy.heap.indices = items.slice();
    copy.ids = copy.newIndex();
    return copy;
  }

  private idsFor(key: K): KeyIndex<K> {
    if (this.mark === UNCLONED || typeof key !== 'object') return this.ids;
    const ids = this.newIndex();
    if (!Object.isFrozen(this)) Object.assign(this, { ids, mark: UNCLONED });
    return ids;
  }

  private newIndex(): KeyIndex<K> {
    const { items, size } = this.heap;
    const ids = new KeyIndex<K>(size);
    for (let index = 0; index < size; index++) ids.add(this.keyAt(index), items[index]);
    return ids;
  }
}
