// Compilers order a union by name or by age, and this type must come last.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see the line above
interface SourceItems<T> extends Iterable<T> {}

/**
 * The type of the `items` parameter of a static `from` that maps `T` to `U`. Read it as `Iterable<T>`.
 *
 * The type is this complex for two reasons. Overloads of `from` would lose the item type in `lists.map(Engine.from)`.
 * With a plain `Iterable<T>`, the compiler would reject a subclass whose own `from` has no `map` parameter.
 */
export type FromItems<T, U> = Iterable<[U][U extends unknown ? 0 : never]> | SourceItems<T>;
