/** The protected members of `AbstractArray` through which views and iterators reach their array. */
export interface Primitives<T> {
  checkedLength(operation: string): number;
  readItem(index: number): T;
  writeItem(index: number, item: T): void;
  readRange(begin: number, end: number): T[];
}

/** TypeScript has no friend classes, so this cast stands in for them. */
export function primitivesOf<T>(array: Iterable<T>): Primitives<T> {
  return array as unknown as Primitives<T>;
}
