import {
  asSource,
  GUARD,
  LANE,
  LENGTH,
  RUN,
  runOf,
  SOURCE,
  type ReadableSource,
  type Run,
  type Source,
} from '../access/protocol.js';
import { BaseIterator } from '../core/base-iterator.js';
import { checkRange } from '../core/checks.js';
import { StaleViewError } from '../core/errors.js';
import type { Container, ItemIterator } from '../interfaces/container.js';

/** Names the method that initialises a view. Each view's constructor calls it, and only views have it. */
export const OPEN_VIEW: unique symbol = /* @__PURE__ */ Symbol();

/** Whether `array` is a view. `instanceof` cannot tell, because the build gives each engine its own view class. */
export function isView(array: object): boolean {
  return (array as Partial<ViewMethods<unknown>>)[OPEN_VIEW] !== undefined;
}

/** The array that holds a view's items. */
interface Parent<T> extends Source<T> {
  [GUARD](source: Source<T>): Source<T>;
}

/**
 * The mixin that makes a class a view, which is what `slice` returns. Read-only views and writable views have different
 * base classes, so they cannot inherit these methods.
 *
 * A view shows the positions `[begin, end)` of its parent, whichever items are there at the time. The view is stale,
 * and throws on access, while the parent is shorter than `end`.
 */
export abstract class ViewMethods<T> {
  /** The array that holds the items. It is never a view: a view of a view points straight at the underlying array. */
  private parent!: Parent<T>;
  /** `begin` and `end` are positions in `parent`, with `begin <= end`. */
  private begin!: number;
  private end!: number;

  [OPEN_VIEW](array: Container<T>, begin: number = 0, end: number = array.len()): void {
    const source = asSource(array) as Parent<T>;
    checkRange('slice', begin, end, source[LENGTH]('slice'));
    const outer = isView(array) ? (array as unknown as ViewMethods<T>) : undefined;
    const offset = outer === undefined ? 0 : outer.begin;
    this.parent = outer === undefined ? source : outer.parent;
    this.begin = offset + begin;
    this.end = offset + end;
  }

  len(): number {
    return this.end - this.begin;
  }

  values(): ItemIterator<T> {
    return new ViewItemIterator(this[GUARD](this.parent), this.begin, this.end);
  }

  get [LANE](): number {
    return this.parent[LANE];
  }

  [SOURCE](): Source<T> {
    return this[GUARD](this as unknown as Source<T>);
  }

  [GUARD](source: Source<T>): Source<T> {
    return this.parent[GUARD](source);
  }

  [LENGTH](operation: string): number {
    const parentLength = this.parent[LENGTH](operation);
    if (parentLength < this.end) failStaleView(operation, this.begin, this.end, parentLength);
    return this.end - this.begin;
  }

  [RUN](index: number, onlyReads?: boolean): Run<T> | undefined {
    return clippedRun(this.parent[RUN](this.begin + index, onlyReads), this.begin, this.end);
  }

  readItem(index: number): T {
    return this.parent.readItem(this.begin + index);
  }
}

/** Like `ForwardIterator`, for a view. It reads the parent directly, so V8 has one less level of calls to inline. */
class ViewItemIterator<T> extends BaseIterator<T> {
  /** The next position in the parent, or -1 once done. */
  private position: number;

  constructor(
    private readonly parent: ReadableSource<T>,
    private readonly begin: number,
    private readonly end: number,
  ) {
    super();
    this.position = begin;
  }

  next(): IteratorResult<T, undefined> {
    const { parent, position, end } = this;
    let value: T | undefined;
    let done = true;
    if (position >= 0 && parent[LENGTH]('values') < end) {
      failStaleView('values', this.begin, end, parent[LENGTH]('values'));
    }
    if (position >= 0 && position < end) {
      this.position = (position + 1) | 0;
      value = parent.readItem(position);
      done = false;
    } else {
      this.position = -1;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/** Converts a run of the parent to a run of the view `[begin, end)`, whose positions count from `begin`. */
function clippedRun<T>(run: Run<T> | undefined, begin: number, end: number): Run<T> | undefined {
  if (run === undefined) return undefined;
  const first = Math.max(run.begin - begin, 0);
  return runOf(run.items, run.offset + begin, first, Math.min(run.end, end) - begin, run.mayHaveHoles);
}

function failStaleView(operation: string, begin: number, end: number, parentLength: number): never {
  throw new StaleViewError(`${operation}: view [${begin}, ${end}) is outside its parent's [0, ${parentLength}]`);
}
