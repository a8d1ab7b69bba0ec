import { AbstractContainer, EmptyContainerError, type ItemIterator, type Sequence } from 'slicekit';

interface Link<T> {
  item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/**
 * A doubly linked list. `AbstractContainer` builds the methods of `Container` on `len` and `values`. The list writes
 * the methods that `Sequence` adds.
 */
export class LinkedList<T> extends AbstractContainer<T> implements Sequence<T> {
  private first: Link<T> | undefined = undefined;
  private last: Link<T> | undefined = undefined;
  private count = 0;

  constructor(items: Iterable<T> = []) {
    super();
    for (const item of items) this.push(item);
  }

  len(): number {
    return this.count;
  }

  *values(): ItemIterator<T> {
    for (let link = this.first; link; link = link.next) yield link.item;
  }

  *backward(): ItemIterator<T> {
    for (let link = this.last; link; link = link.previous) yield link.item;
  }

  push(item: T): void {
    const link: Link<T> = { item, previous: this.last, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.count++;
  }

  front(): T {
    return existing('front', this.first).item;
  }

  back(): T {
    return existing('back', this.last).item;
  }

  setFront(item: T): void {
    existing('setFront', this.first).item = item;
  }

  setBack(item: T): void {
    existing('setBack', this.last).item = item;
  }

  reverse(): void {
    // After the swap, `previous` is the link that came next.
    for (let link = this.first; link; link = link.previous) [link.previous, link.next] = [link.next, link.previous];
    [this.first, this.last] = [this.last, this.first];
  }

  rangeBackward(handler: (item: T, index: number) => unknown): void {
    if (typeof handler !== 'function') throw new TypeError('rangeBackward: handler must be a function');
    let index = this.count;
    for (const item of this.backward()) if (handler(item, --index) === false) return;
  }
}

/** Returns the link at one end of a list, or throws if the list is empty. */
function existing<T>(operation: string, link: Link<T> | undefined): Link<T> {
  if (!link) throw new EmptyContainerError(`${operation}: needs an item, but the list is empty`);
  return link;
}
