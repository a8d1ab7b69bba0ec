import { ConcurrentModificationError } from './errors.js';

/**
 * The value that follows `revision` in a count of changes. It wraps, to stay a small integer, and is never negative.
 *
 * Vue does not look inside typed arrays or chunk trees. Their owners read such a count whenever they read items, and
 * change it after every write, so that effects still rerun. A minifier drops a read that has no use, so they test it
 * for being negative.
 */
export function nextRevision(revision: number): number {
  return (revision + 1) & 0x3fffffff;
}

/** Tells Vue that the items of a container have changed. */
export const EDITED: unique symbol = /* @__PURE__ */ Symbol();

/** A mixin for the containers that have such a count. */
export abstract class ReportsEdits {
  protected revision!: number;

  [EDITED](): void {
    try {
      this.revision = nextRevision(this.revision);
    } catch {
      // The container is frozen, so Vue does not observe it. The edit has been made, and must not be reported as failed.
    }
  }
}

/** Whether `owner` is behind Vue's `readonly`, which cannot itself stop a write to storage that it does not see. */
export function isReadonly(owner: object): boolean {
  return (owner as { __v_isReadonly?: boolean }).__v_isReadonly === true;
}

export function failChanged(operation: string, advice: string = ''): never {
  throw new ConcurrentModificationError(
    `${operation}: the container must not change while it is iterated or its comparator runs${advice}`,
  );
}

export function checkSameRevision(operation: string, before: number, after: number): void {
  if (before !== after) failChanged(operation);
}

/** Returns `value`. Reading the `revision` to call this is what makes an effect depend on it. */
export function observed<T>(revision: number, value: T): T {
  return revision < 0 ? failChanged('read') : value;
}

/** The `structure` that an edit goes to: behind Vue's `readonly`, a copy. */
export function editable<S extends { clone(): S }>(owner: object, structure: S): S {
  return isReadonly(owner) ? structure.clone() : structure;
}
