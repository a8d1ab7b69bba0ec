// A comparator that is slow to call may carry a "presort": a way to put keys nearly in order without calling the
// comparator. A comparison sort that starts from there needs only about one call per item. Only `localeOrder` has one.
// The presort is a property of the comparator, so a program that does not import `localeOrder` does not bundle it.

/** Returns the indices of `keys` in roughly their sorted order, or `undefined` if that would not save time. */
export type Presort = (keys: ArrayLike<unknown>, isDescending: boolean) => number[] | undefined;

export const PRESORT: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.presort');

export function presortOf(compare: object): Presort | undefined {
  return (compare as { [PRESORT]?: Presort })[PRESORT];
}
