import { LENGTH, type Walk } from '../access/protocol.js';
import { OPERATION } from '../core/base-iterator.js';
import { MAX_TYPED_LENGTH } from '../core/limits.js';
import { emptyArray } from '../core/v8/native-array.js';
import { AbstractContainer, WALK } from './abstract-container.js';

/** Walks an iterator: asking for the length is what advances it. */
export class IteratorWalk<T> implements Walk<T> {
  private item: T | undefined = undefined;

  constructor(private readonly iterator: Iterator<T>) {}

  [LENGTH](): number {
    const { done, value } = this.iterator.next();
    this.item = value;
    return done ? 0 : MAX_TYPED_LENGTH;
  }

  readItem(): T {
    return this.item as T;
  }
}

/** Everything in {@link Container}, from `len` and `values`. */
export abstract class AbstractCollection<T> extends AbstractContainer<T> {
  /** @internal */
  [WALK](operation: string): Walk<T> {
    const iterator = this[Symbol.iterator]();
    if (OPERATION in iterator) iterator[OPERATION] = operation;
    return new IteratorWalk(iterator);
  }

  toArray(): T[] {
    const items = emptyArray<T>();
    for (const item of this) items.push(item);
    return items;
  }
}
