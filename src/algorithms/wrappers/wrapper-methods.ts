import { GUARD, LENGTH, RUN, SOURCE, type Run, type Source } from '../../access/protocol.js';
import { findSource, ownSource } from '../../access/sources.js';
import type { AbstractReadonlyArray } from '../../base/abstract-readonly-array.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';

/** What slicekit's own arrays offer beyond the public interface. A hand-written array has none of it. */
type Internals<T> = Partial<Pick<AbstractReadonlyArray<T>, typeof LENGTH | typeof GUARD>>;

/**
 * The mixin that makes a class show the items of its `array` field. It reads single items through the array's public
 * methods, so a user's engine or subclass sees those reads. Bulk work such as sorting uses the wrapped array's storage
 * directly, so it is as fast on the wrapper as on the array.
 */
export abstract class WrapperMethods<T> {
  declare private readonly array: ReadonlyRandomAccess<T> & Internals<T>;

  len(): number {
    return this.array.len();
  }

  readItem(index: number): T {
    return this.array.get(index);
  }

  [LENGTH](operation: string): number {
    return this.array[LENGTH]?.(operation) ?? this.array.len();
  }

  [SOURCE](): Source<T> | undefined {
    return findSource(this.array);
  }

  [GUARD](source: Source<T>): Source<T> {
    return this.array[GUARD]?.(source) ?? source;
  }

  [RUN](index: number, onlyReads?: boolean): Run<T> | undefined {
    return ownSource(this.array)?.[RUN](index, onlyReads);
  }
}
