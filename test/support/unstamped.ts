/** What stands in for a stamped file, so that its source runs in its place. `load` takes a path within `src/`. */
export function unstamped(path: string, load: (path: string) => any): object | undefined {
  if (/(loops|source)\.generated$/.test(path)) {
    const kernels = Object.entries(load(path.replace('.generated', '')));
    return Object.fromEntries(kernels.map(([name, kernel]) => [name, new Array(32).fill(kernel)]));
  }
  if (!path.endsWith('-methods.generated')) return undefined;
  const { OrderedArrayView, OrderedMethods } = load('base/ordered');
  const { ArrayView } = load('base/array-view');
  if (!Object.hasOwn(OrderedArrayView.prototype, 'less')) {
    const { specialize } = load('base/specialize');
    specialize(ArrayView, 0);
    specialize(OrderedArrayView, 0, OrderedMethods);
  }
  return { ArrayMethods: class {}, EditMethods: class {}, CollectionMethods: class {}, OrderedMethods, ArrayView };
}
