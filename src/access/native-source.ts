import { perLane } from '../core/v8/lanes.js';
import { LANE, LENGTH, RUN, type Items, type Run, type Source } from './protocol.js';
import type { wholeRun } from './runs.js';

interface SourceClass {
  of<T>(items: Items<T>, lane: number, toRun: typeof wholeRun | undefined): Source<T>;
}

/**
 * Adapts a caller's native or typed array to {@link Source}. There is one class per lane, so create a source with
 * `NativeSource[lane].of(…)`. `toRun` is passed in, and not imported, so that a function that needs no runs does not
 * bundle their code.
 */
export const NativeSource: readonly SourceClass[] = perLane(
  class<T> implements Source<T> {
    readonly [LANE]: number;

    constructor(
      private readonly items: Items<T>,
      lane: number,
      private readonly toRun: typeof wholeRun | undefined,
    ) {
      this[LANE] = lane;
    }

    /** Gives each lane its own `new` expression. A single `new` that has seen the classes of many lanes is slow. */
    static of<T>(items: Items<T>, lane: number, toRun: typeof wholeRun | undefined): Source<T> {
      return new this(items, lane, toRun);
    }

    [LENGTH](): number {
      return this.items.length;
    }

    [RUN](): Run<T> | undefined {
      return this.toRun?.(this.items);
    }

    readItem(index: number): T {
      return this.items[index];
    }

    writeItem(index: number, item: T): void {
      this.items[index] = item;
    }

    swap(i: number, j: number): void {
      const { items } = this;
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  },
);
