import { ORDERED_BY, SORTED_BY, type MaybeOrdered } from '../../access/protocol.js';
import { AbstractReadonlyArray, ReadonlyArrayView } from '../../base/abstract-readonly-array.js';
import { mixIn } from '../../base/specialize.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ReadonlyRandomAccessArray } from '../../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { WrapperMethods } from './wrapper-methods.js';

/** Shows anything that can be read by index as a read-only array, with its order if it has one. */
export class ReadonlyWrapper<T> extends AbstractReadonlyArray<T> {
  declare len: () => number;
  declare protected readItem: (index: number) => T;

  constructor(private readonly array: ReadonlyRandomAccess<T> & MaybeOrdered<T>) {
    super();
  }

  get [SORTED_BY](): Comparator<T> | undefined {
    return this.array[SORTED_BY];
  }

  [ORDERED_BY](): Comparator<T> | undefined {
    return this.array[ORDERED_BY]?.();
  }

  override slice(begin?: number, end?: number): ReadonlyRandomAccessArray<T> {
    return new ReadonlyWrapperView(this, begin, end);
  }
}

mixIn(ReadonlyWrapper, WrapperMethods);

/** A view of a {@link ReadonlyWrapper}, which has the same order as the wrapper. */
class ReadonlyWrapperView<T> extends ReadonlyArrayView<T> {
  declare private readonly parent: ReadonlyWrapper<T>;

  // Keep this constructor. Without it, TypeScript emits `super(...arguments)`, which V8 does not inline.
  constructor(array: ReadonlyRandomAccessArray<T>, begin?: number, end?: number) {
    super(array, begin, end);
  }

  get [SORTED_BY](): Comparator<T> | undefined {
    return this.parent[SORTED_BY];
  }

  [ORDERED_BY](): Comparator<T> | undefined {
    return this.parent[ORDERED_BY]();
  }

  override slice(begin?: number, end?: number): ReadonlyRandomAccessArray<T> {
    return new ReadonlyWrapperView(this, begin, end);
  }
}
