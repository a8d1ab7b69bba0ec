// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- compilers order a union by name or by age, and this must come last
interface SourceItems<T> extends Iterable<T> {}

/**
 * In effect `Iterable<T>`, for a `from` that maps `T` to `U`. Overloads would lose the item type in
 * `lists.map(Engine.from)`, and a plain `Iterable<T>` would refuse a subclass whose own `from` takes no map.
 */
export type FromItems<T, U> = Iterable<[U][U extends unknown ? 0 : never]> | SourceItems<T>;
