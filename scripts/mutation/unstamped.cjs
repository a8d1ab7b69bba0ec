// A mutant is in a source, and never in its stamped copies. So this puts the source in the place of each copy.
const Module = require('node:module');
const { resolve } = require('node:path');

const load = Module._load;
const source = (path) => require(resolve(`built/src/${path}.js`));
const LANES = 32;

function inheritedMethods() {
  const { OrderedArrayView, OrderedMethods } = source('base/ordered');
  const { ArrayView } = source('base/array-view');
  const { specialize } = source('base/specialize');
  if (!Object.hasOwn(OrderedArrayView.prototype, 'less')) specialize(OrderedArrayView, 0, OrderedMethods);
  return { ArrayMethods: class {}, EditMethods: class {}, CollectionMethods: class {}, OrderedMethods, ArrayView };
}

Module._load = (request, ...rest) => {
  if (request.endsWith('-methods.generated.js')) return inheritedMethods();
  if (!/(loops|source)\.generated\.js$/.test(request)) return load(request, ...rest);
  const kernels = Object.entries(load(request.replace('.generated', ''), ...rest));
  return Object.fromEntries(kernels.map(([name, kernel]) => [name, new Array(LANES).fill(kernel)]));
};
