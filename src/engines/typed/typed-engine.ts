// Turns a subclass of `TypedDynamicArray` into the engine for one kind of typed array, such as `Float64DynamicArray`.
import { ADOPT, FORMAT } from '../../base/edits.js';
import { isBuiltInClass } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkLimit, failType } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { defineHidden } from '../../core/interop/deep-clone.js';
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

/**
 * The constructor and the static methods of a typed engine. `Self` is the engine, and `Native` is the kind of typed
 * array that stores its items.
 */
export interface TypedEngine<Self, Native extends NativeTyped, Item = Native[number]> {
  /**
   * Creates an array that holds a copy of `items`, or an empty array. Each item is converted as the typed array
   * converts it.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable. To allocate room in advance, use the `capacity` option.
   * @throws `TypeError` if the typed array rejects an item, such as a bigint in an array of numbers.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if there are more than 2^31 - 1 items, or the memory cannot be allocated.
   */
  new (items?: Iterable<Item>, options?: ArrayOptions<Item>): TypedDynamicArray<Item, ReturnType<Native['slice']>>;

  /**
   * Creates an array of the results of calling `map` on each of `items`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * Int32DynamicArray.from(['a', 'abc'], (word) => word.length).toArray(); // => [1, 3]
   * ```
   * @throws `TypeError` if `items` is not iterable, or the typed array rejects a result.
   */
  from<T>(items: Iterable<T>, map: (item: T, index: number) => Item): Self;
  /**
   * Creates an array that holds a copy of `items`. Each item is converted as the typed array converts it.
   *
   * @cost O(n).
   * @example
   * ```ts
   * Int32DynamicArray.from([1.5, 2]).toArray(); // => [1, 2]
   * ```
   * @throws `TypeError` if `items` is not iterable, or the typed array rejects an item.
   */
  from(items: Iterable<Item>): Self;

  /**
   * Creates an array whose items are the arguments.
   *
   * @cost O(n).
   * @example
   * ```ts
   * Int32DynamicArray.of(1, 2).toArray(); // => [1, 2]
   * ```
   * @throws `TypeError` if the typed array rejects an item.
   */
  of(...items: Item[]): Self;

  /**
   * Creates an array that uses the typed array `storage` for its items, without copying them. The two share their
   * memory until the array reallocates, for example when it grows past the length of `storage`.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const storage = Int32Array.of(1, 2);
   * Int32DynamicArray.adopt(storage).set(0, 9);
   * storage[0]; // => 9
   * ```
   * @throws `TypeError` if `storage` is another kind of typed array, or its buffer is detached.
   * @throws {@link CapacityError} if `storage` has more than 2^31 - 1 items.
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
  const builtInFormat = new TypedFormat(Kind, /* allowsUnconverted */ true);
  const subclassFormat = new TypedFormat(Kind, /* allowsUnconverted */ false);
  specialize(Engine, typedLane(Kind.name));
  defineHidden(Engine.prototype, {
    [FORMAT](this: object) {
      return isBuiltInClass(this) ? builtInFormat : subclassFormat;
    },
  });
  defineHidden(Engine, {
    from: <U>(items: Iterable<U>, map?: (item: U, index: number) => T) => new Engine(mappedItems(items, map)),
    of: (...items: T[]) => new Engine(items),
    adopt(storage: TypedArray<T>) {
      const kind = Kind.name;
      if (typedKindOf(storage) !== kind) failType('adopt', 'storage', storage, `a typed array of the kind ${kind}`);
      checkAttached(storage);
      checkLimit('adopt', storage.length, MAX_TYPED_LENGTH);
      const array = new Engine();
      array[ADOPT](plainTyped(storage, kind));
      return array;
    },
  });
}
