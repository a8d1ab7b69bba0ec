// Turns a subclass of `TypedDynamicArray` into the engine for one kind of typed array, such as `Float64DynamicArray`.
import { ADOPT, FORMAT } from '../../base/edits.js';
import { isBuiltInClass } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkLimit, failKind } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { hide } from '../../core/interop/deep-clone.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { checkAttached, plainTyped, typedKindOf, type TypedKind } from '../../core/typed-array.js';
import { typedLane } from '../../core/v8/lanes.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { TypedDynamicArray } from './typed-dynamic-array.js';
import { TypedFormat } from './typed-format.js';

interface NativeTyped {
  [index: number]: number | bigint;
  slice(): unknown;
}

/** The constructor and the static methods of the engine `Self`, whose items lie in a `Native`. */
export interface TypedEngine<Self, Native extends NativeTyped, Item = Native[number]> {
  /**
   * Creates an array with a copy of `items`, converted as the typed array converts them. O(n).
   *
   * @throws `TypeError` if `items` is not iterable (for room, use the `capacity` option), or the typed array rejects an
   * item.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past 2^31 - 1 items, or if the memory cannot be allocated.
   */
  new (items?: Iterable<Item>, options?: ArrayOptions<Item>): TypedDynamicArray<Item, ReturnType<Native['slice']>>;

  /** Creates an array with what `map` makes of each of `items`. O(n). */
  from<T>(items: Iterable<T>, map: (item: T, index: number) => Item): Self;
  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  from(items: Iterable<Item>): Self;

  /** Creates an array of its arguments. O(n). */
  of(...items: Item[]): Self;

  /**
   * Creates an array whose items are `storage`, without copying. They share memory until it reallocates. O(1).
   *
   * @throws `TypeError` if `storage` is detached, or another kind of typed array.
   */
  adopt(storage: Native): Self;
}

/**
 * Gives `Engine` its lane, its format and its static methods. The static methods do not use `this`, so they also work
 * as callbacks, as in `lists.map(Float64DynamicArray.from)`.
 */
export function specializeTyped<T>(
  Engine: new (items?: Iterable<T>) => TypedDynamicArray<T, unknown>,
  Kind: TypedKind<T>,
): void {
  const builtInFormat = new TypedFormat(Kind, /* takesAnyBatch */ true);
  const subclassFormat = new TypedFormat(Kind, /* takesAnyBatch */ false);
  specialize(Engine, typedLane(Kind.name));
  hide(Engine.prototype, {
    [FORMAT](this: object) {
      return isBuiltInClass(this) ? builtInFormat : subclassFormat;
    },
  });
  hide(Engine, {
    from: <U>(items: Iterable<U>, map?: (item: U, index: number) => T) => new Engine(mappedItems(items, map)),
    of: (...items: T[]) => new Engine(items),
    adopt(storage: TypedArray<T>) {
      const kind = Kind.name;
      if (typedKindOf(storage) !== kind) failKind('adopt', 'storage', storage, `a typed array of the kind ${kind}`);
      checkAttached(storage);
      checkLimit('adopt', storage.length, MAX_TYPED_LENGTH);
      const array = new Engine();
      array[ADOPT](plainTyped(storage, kind));
      return array;
    },
  });
}
