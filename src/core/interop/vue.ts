// Everything that exists only so that containers work under Vue's `reactive` and `readonly`. Nothing is imported from
// Vue.
//
// Vue wraps a container in a Proxy, and reruns an effect when a property that the effect has read is written. That
// works by itself for storage in plain arrays, with one rule for the structures:
//
// Write order. A synchronous effect runs after each single write, in the middle of an edit. So an edit lowers the size
// before it clears a slot, and raises the size after it has filled one. An effect then never reads a spare slot.
//
// Vue does not see inside typed arrays, or inside structures that extend `HiddenFromVue`. Their containers mix in
// `VueSignal` to report reads and edits, and ask `isVueReadonly` before they write.
import { nextRevision } from '../revision.js';

/** The base of a structure that Vue must not wrap, because its edits pass through states that cannot be read. */
export abstract class HiddenFromVue {
  /**
   * Vue does not wrap an object whose `__v_skip` is true. A `Symbol.toStringTag` would also stop Vue, but would make
   * deep cloners share the structure instead of copying it.
   */
  get __v_skip(): true {
    return true;
  }
}

export const TRACK_READ: unique symbol = /* @__PURE__ */ Symbol();
export const REPORT_EDIT: unique symbol = /* @__PURE__ */ Symbol();

/** A mixin for a container whose items Vue cannot see. The container's `revision` field stands in for the items. */
export abstract class VueSignal {
  protected revision!: number;

  /**
   * Makes the running effect depend on the items. Call it whenever the items are read, and ignore the result. It is a
   * method because a minifier may drop an unused read of a property, but not a call.
   */
  [TRACK_READ](): number {
    return this.revision;
  }

  /** Reruns the effects that depend on the items. Call it after every edit. */
  [REPORT_EDIT](): void {
    const next = nextRevision(this.revision);
    try {
      this.revision = next;
    } catch {
      // The container is frozen, so Vue does not observe it. The edit is already made, and must not appear to fail.
    }
  }
}

/** Whether `container` is behind Vue's `readonly`, which cannot itself stop a write to storage that it does not see. */
export function isVueReadonly(container: object): boolean {
  return (container as { __v_isReadonly?: boolean }).__v_isReadonly === true;
}

/**
 * Returns the structure that an edit of `container` should change. Behind `readonly` that is a copy, so the edit has no
 * effect.
 */
export function editTarget<S extends { clone(): S }>(container: object, structure: S): S {
  return isVueReadonly(container) ? structure.clone() : structure;
}

/**
 * Call this after writing directly to an array's storage. It rewrites one item in the ordinary way, which Vue notices.
 */
export function reportDirectWrites<T>(
  array: { readItem(index: number): T; writeItem(index: number, item: T): void },
  index: number,
): void {
  array.writeItem(index, array.readItem(index));
}
