import type * as Kit from 'slicekit';

/** A copy of the package that has sorted nothing yet. */
export function freshKit() {
  let kit!: typeof Kit;
  jest.isolateModules(() => (kit = require('slicekit')));
  return kit;
}

/** Runs `work` with some members of `WebAssembly` replaced. */
export function withWebAssembly<R>(members: object, work: () => R) {
  const { WebAssembly } = globalThis as any;
  const saved = Object.fromEntries(Object.keys(members).map((name) => [name, WebAssembly[name]]));
  Object.assign(WebAssembly, members);
  try {
    return work();
  } finally {
    Object.assign(WebAssembly, saved);
  }
}

/** A sort that is large enough to repay compiling the kernels. */
export const sortMuch = (kit: typeof Kit) => kit.sort(new Float64Array(100_000));

export function refuse(): never {
  throw new RangeError('refused');
}

/** A copy of the package whose kernels are compiled, with the calls of them that it makes from then on. */
export function kitWithKernels() {
  const [kit, calls] = [freshKit(), [] as string[]];
  const { Instance } = (globalThis as any).WebAssembly;
  function Watched(...args: unknown[]) {
    const kernels = Object.entries<any>(new Instance(...args).exports);
    const watch = ([name, kernel]: any[]) => [name, (...given: unknown[]) => (calls.push(name), kernel(...given))];
    return { exports: Object.fromEntries(kernels.map(watch)) };
  }
  withWebAssembly({ Instance: Watched }, () => sortMuch(kit));
  return { kit, kernelsIn: (work: () => unknown) => ((calls.length = 0), work(), calls.join(' ')) };
}

/** A copy of the package in a runtime that has refused WebAssembly. */
export function kitWithoutKernels() {
  const kit = freshKit();
  withWebAssembly({ Module: refuse }, () => sortMuch(kit));
  return kit;
}
