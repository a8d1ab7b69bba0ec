// The one decision between a sort's two routes: the WebAssembly kernels, or the built-in sorts. Both give the same result.
import { binary } from './kernel-binary.js';

/** The exports of `assembly/index.ts`. A number is a count or an address. */
export interface Kernels {
  sortNumbers(begin: number, end: number, scratch: number, width: number, isSigned: boolean, isFloat: boolean): void;
  refine(
    records: number,
    order: number,
    keys: number,
    count: number,
    isNew: boolean,
    isDescending: boolean,
    isText: boolean,
  ): void;
  splitText(text: number, end: number, starts: number, count: number): boolean;
}

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The language's own library does not declare it, and some runtimes lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

interface Workspace {
  readonly kernels: Kernels;
  readonly memory: Memory;
}

const PAGE = 2 ** 16;

/** The first address that a caller may use. The page before it holds the kernels' counters. */
export const START = PAGE;

/** A memory cannot shrink, so one larger than this is left to the collector. */
const MAX_KEPT_BYTES = 2 ** 23;

const MAX_BYTES = 2 ** 30;

/** About the nanoseconds that it takes to compile the kernels, and to warm up the code round them. */
const START_UP_COST = 4e6;

/** `null` once the runtime has refused it: under a content security policy, say, or for want of SIMD. */
let compiled: object | null | undefined;
let kept: Workspace | undefined;
/** The estimated nanoseconds of the sorts that the kernels could have done. */
let spent = 0;

/** A kind of sort: from how many items the kernels are quicker, and the built-in route's nanoseconds a comparison. */
export interface SortKind {
  readonly cutoff: number;
  readonly cost: number;
}

export const WIDE_NUMBER_SORT: SortKind = { cutoff: 96, cost: 5 };
export const NARROW_NUMBER_SORT: SortKind = { cutoff: 256, cost: 5 };
export const TEXT_SORT: SortKind = { cutoff: 32, cost: 25 };
export const KEYED_SORT: SortKind = { cutoff: 32, cost: 100 };

/** Whether a sort should take the kernels. They are compiled once the sorts so far, with this one, have cost as much. */
export function kernelsPay(count: number, { cutoff, cost }: SortKind): boolean {
  if (count < cutoff) return false;
  if (compiled === undefined && (spent += cost * count * Math.log2(count)) >= START_UP_COST) {
    try {
      compiled = new WebAssembly.Module(binary());
    } catch {
      compiled = null;
    }
  }
  return !!compiled;
}

/** Runs `work` with a memory that reaches the address `end`. Returns its result, or `undefined` if there is no such memory. */
export function withKernels<R>(end: number, work: (kernels: Kernels, buffer: ArrayBuffer) => R): R | undefined {
  const isSmall = end <= MAX_KEPT_BYTES;
  const workspace = end <= MAX_BYTES ? workspaceOf(Math.ceil(end / PAGE), isSmall ? kept : undefined) : undefined;
  if (workspace === undefined) return undefined;
  // Reading or writing a proxy runs user code, which may sort too, and must then get a memory of its own.
  if (isSmall) kept = undefined;
  const result = work(workspace.kernels, workspace.memory.buffer);
  if (isSmall) kept = workspace;
  return result;
}

function workspaceOf(pages: number, reused: Workspace | undefined): Workspace | undefined {
  try {
    const memory = reused?.memory ?? new WebAssembly.Memory({ initial: pages });
    const missing = pages - memory.buffer.byteLength / PAGE;
    if (missing > 0) memory.grow(missing);
    return reused ?? { memory, kernels: new WebAssembly.Instance(compiled as object, { env: { memory } }).exports };
  } catch {
    return undefined;
  }
}
