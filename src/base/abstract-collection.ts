import { OPERATION } from '../core/base-iterator.js';
import { emptyArray } from '../core/v8/native-array.js';
import { AbstractContainer } from './abstract-container.js';
import { IteratorWalk, WALK, type Walk } from './walk.js';

/** The base of containers that are not arrays. It implements all of {@link Container} on top of `len` and `values`. */
export abstract class AbstractCollection<T> extends AbstractContainer<T> {
  /** @internal */
  [WALK](operation: string): Walk<T> {
    const iterator = this[Symbol.iterator]();
    // If the container is edited during the walk, the iterator's error should name the method that the user called.
    if (OPERATION in iterator) iterator[OPERATION] = operation;
    return new IteratorWalk(iterator);
  }

  toArray(): T[] {
    const items = emptyArray<T>();
    for (const item of this) items.push(item);
    return items;
  }
}
