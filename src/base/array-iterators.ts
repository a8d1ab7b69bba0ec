// Iterators over an array, by position against its current length. Like native ones, they do not resume once done.
import { LENGTH, type ReadableSource } from '../access/protocol.js';
import { BaseIterator, ClosingIterator } from '../core/base-iterator.js';
import { MAX_TYPED_LENGTH } from '../core/limits.js';

export class ForwardIterator<T> extends BaseIterator<T> {
  /** The next position, or -1 once done. */
  private index: number = 0;

  constructor(private readonly source: ReadableSource<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { index, source } = this;
    // One branch, instead of a test of `done` for each field, leaves V8 fewer instructions in the loop.
    let value: T | undefined;
    let done = true;
    if (index >= 0 && index < source[LENGTH]('values')) {
      this.index = (index + 1) | 0;
      value = source.readItem(index);
      done = false;
    } else {
      this.index = -1;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/** If the array becomes shorter, it carries on from the new back. */
export class BackwardIterator<T> extends ClosingIterator<T> {
  /** The position given last. */
  private index: number = MAX_TYPED_LENGTH;

  constructor(private readonly source: ReadableSource<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { source } = this;
    const index = this.isDone ? -1 : Math.min(this.index, source[LENGTH]('backward')) - 1;
    const done = (this.isDone = index < 0);
    this.index = index;
    return { value: done ? undefined : source.readItem(index), done } as IteratorResult<T, undefined>;
  }
}

export class EntryIterator<T> extends ClosingIterator<[number, T]> {
  private index: number = 0;

  constructor(private readonly source: ReadableSource<T>) {
    super();
  }

  next(): IteratorResult<[number, T], undefined> {
    const { source } = this;
    const index = this.index++;
    const done = (this.isDone ||= index >= source[LENGTH]('entries'));
    const value = done ? undefined : [index, source.readItem(index)];
    return { value, done } as IteratorResult<[number, T], undefined>;
  }
}
