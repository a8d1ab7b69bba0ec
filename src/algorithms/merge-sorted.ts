import { ClosingIterator } from '../core/base-iterator.js';
import { collect } from '../core/collect.js';
import { describe, hasMethod } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ItemIterator } from '../interfaces/container.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { compareBy, naturalOrder } from '../order/natural-order.js';
import { ANY_FIRST, ComparatorHeap } from '../structures/heaps/comparator-heap.js';

/** One input of a merge. */
interface Input<T> {
  readonly iterator: Iterator<T>;
  /** The input's position in the list of inputs, which breaks ties. */
  readonly position: number;
  /** The item that was read from this input most recently. */
  item: T;
  isFinished: boolean;
}

/**
 * A k-way merge. A heap holds the unfinished inputs, ordered by their current items. Between steps, the top of the heap
 * is the input whose item was just yielded. That input is not advanced until the next step, so nothing is read early.
 */
class MergeIterator<T> extends ClosingIterator<T> {
  private readonly inputs: Input<T>[] = [];
  private readonly heap: ComparatorHeap<Input<T>>;
  private hasStarted: boolean = false;

  constructor(iterables: readonly Iterable<T>[], compare: Comparator<T>) {
    super();
    this.heap = new ComparatorHeap((a, b) => compareBy(compare, a.item, b.item) || a.position - b.position, ANY_FIRST);
    try {
      for (const iterable of iterables) {
        const iterator = iterable[Symbol.iterator]();
        this.inputs.push({ iterator, position: this.inputs.length, item: undefined as T, isFinished: false });
      }
    } catch (error) {
      this.closeInputs();
      throw error;
    }
  }

  next(): IteratorResult<T, undefined> {
    const { heap } = this;
    try {
      if (!this.isDone) this.readInputs();
    } catch (error) {
      this.closeInputs();
      throw error;
    }
    this.isDone ||= heap.size === 0;
    const done = this.isDone;
    return { value: done ? undefined : heap.items[0].item, done } as IteratorResult<T, undefined>;
  }

  override return(value?: undefined): IteratorResult<T, undefined> {
    const errors = this.closeInputs();
    if (errors.length > 0) throw errors[0];
    return { value, done: true };
  }

  /** On the first step, reads an item from every input. Later, it advances the input whose item was yielded last. */
  private readInputs(): void {
    const { heap } = this;
    if (!this.hasStarted) {
      this.hasStarted = true;
      for (const input of this.inputs) if (readNext(input)) heap.add('mergeSorted', input);
    } else if (readNext(heap.items[0])) {
      heap.replaceTop('mergeSorted', heap.items[0]);
    } else {
      heap.remove('mergeSorted', 0);
    }
  }

  /** Ends the merge and closes every unfinished input, even if closing an earlier one throws. Returns those errors. */
  private closeInputs(): unknown[] {
    this.isDone = true;
    const errors: unknown[] = [];
    for (const { iterator, isFinished } of this.inputs.splice(0)) {
      try {
        if (!isFinished) iterator.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }
}

/** Advances `input`, and returns whether it had another item. */
function readNext<T>(input: Input<T>): boolean {
  const { done, value } = input.iterator.next();
  input.item = value;
  input.isFinished = Boolean(done);
  return !done;
}

/**
 * Merges any number of sorted iterables into one sorted sequence, and returns a lazy iterator over it. When items tie,
 * the item from the earlier input comes first.
 *
 * @cost O(log k) per step, for k inputs. The first step takes O(k log k) at worst, because it reads every input.
 * @param inputs - The iterables. Each must already be sorted by `compare`, which is not checked.
 * @param compare - The order. The default is {@link naturalOrder}.
 * @throws `TypeError` if `inputs` or one of its items is not iterable. Async iterables are not supported.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @example
 * ```ts
 * [...mergeSorted([[1, 4, 9], new SortedSet([3, 2]), []])]; // => [1, 2, 3, 4, 9]
 * ```
 * @remarks The first step reads one item from each input, and each later step reads one more item, so the inputs may be
 * endless. If your loop ends early or anything throws, every unfinished input is closed, so that a generator runs its
 * `finally` block.
 * @category Algorithms
 */
export function mergeSorted<T>(inputs: Iterable<Iterable<T>>, compare: Comparator<T> = naturalOrder): ItemIterator<T> {
  const order = checkedComparator('mergeSorted', compare);
  checkSyncIterable('inputs', inputs, 'a list of iterables');
  const iterables = collect('mergeSorted', inputs);
  for (const input of iterables) checkSyncIterable('each input', input, 'iterable');
  return new MergeIterator(iterables, order);
}

function checkSyncIterable(name: string, value: unknown, allowed: string): void {
  if (hasMethod(value, Symbol.iterator)) return;
  const advice = hasMethod(value, Symbol.asyncIterator) ? '; async inputs are not supported' : '';
  throw new TypeError(`mergeSorted: ${name} must be ${allowed}, not ${describe(value)}${advice}`);
}
