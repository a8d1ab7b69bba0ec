// Functions that finish a class after its declaration, by adding members to its prototype. The build looks for calls of
// `specialize` and `mixIn`, so they must stay at the top level of the class's module.
import { LANE } from '../access/protocol.js';
import { OTHER_LANE } from '../core/v8/lanes.js';
import { BUILT_IN_CLASS } from './overrides.js';

interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** The operation that an engine's constructor names in its errors, such as `'RingDynamicArray constructor'`. */
export const CONSTRUCTOR_NAME: unique symbol = /* @__PURE__ */ Symbol();

export function constructorName(target: { readonly name: string }): string {
  return `${target.name} constructor`;
}

/**
 * Marks `target` as one of slicekit's own classes (see `overrides.ts`), and assigns its lane. The build also gives such
 * a class its own copy of each method that it inherits, so that V8 collects type feedback for each class separately.
 * The copies change only the speed. See `scripts/build/specialize.cjs`.
 */
export function specialize(target: Class, lane: number = OTHER_LANE): void {
  Object.defineProperties(target.prototype, {
    [LANE]: { value: lane },
    [BUILT_IN_CLASS]: { value: target },
    [CONSTRUCTOR_NAME]: { value: constructorName(target) },
  });
}

/** Copies the methods of the `mixins` to `target`, except for those that `target` defines itself. */
export function mixIn(target: Class, ...mixins: Class[]): void {
  for (const { prototype } of mixins) {
    for (const key of Reflect.ownKeys(prototype)) {
      const method = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
      if (!Object.hasOwn(target.prototype, key)) Object.defineProperty(target.prototype, key, method);
    }
  }
}
