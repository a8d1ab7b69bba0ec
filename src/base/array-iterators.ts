// The iterators of arrays. Each keeps a position and compares it with the array's current length at every step, so the
// array may be edited during iteration. Like a native iterator, a finished iterator stays finished.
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
    // Setting both fields in one branch compiles to fewer instructions than testing `done` once for each field.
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

/** Iterates from the back to the front. If the array becomes shorter, it continues from the last item. */
export class BackwardIterator<T> extends ClosingIterator<T> {
  /** The position of the item returned last. It starts at or beyond the end of any array. */
  private index: number = MAX_TYPED_LENGTH;

  constructor(private readonly source: ReadableSource<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { source } = this;
    const index = this.isDone ? -1 : Math.min(this.index, source[LENGTH]('backward')) - 1;
    const done = index < 0;
    this.isDone = done;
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
    this.isDone ||= index >= source[LENGTH]('entries');
    const done = this.isDone;
    const value = done ? undefined : [index, source.readItem(index)];
    return { value, done } as IteratorResult<[number, T], undefined>;
  }
}
