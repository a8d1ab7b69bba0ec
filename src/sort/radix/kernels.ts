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
}

/** The language's own library does not declare it, and some runtimes lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

interface Workspace {
  readonly kernels: Kernels;
  readonly buffer: ArrayBuffer;
}

const PAGE = 2 ** 16;

/** The first address that a caller may use. The page before it holds the kernels' counters. */
export const START = PAGE;

/** The size of the memory that is kept between sorts. A page costs nothing until it is touched. */
const KEPT_BYTES = 2 ** 23;

/** About the nanoseconds that it takes to compile the kernels, and to warm up the code round them. */
const START_UP_COST = 4e6;

/** `null` once the runtime has refused it: under a content security policy, say, or for want of SIMD. */
let compiled: object | null | undefined;
let kept: Workspace | undefined;
let isWorking = false;
/** The most memory to ask for. V8 makes three full collections before it refuses any, so a refusal lowers this. */
let maxBytes = 2 ** 30;
/** The estimated nanoseconds that the kernels could have saved so far. */
let spent = 0;

/** A kind of sort: from how many items the kernels are quicker, and about what nanoseconds they save a comparison. */
interface SortKind {
  readonly cutoff: number;
  readonly cost: number;
}

export const WIDE_NUMBER_SORT: SortKind = { cutoff: 96, cost: 5 };
export const NARROW_NUMBER_SORT: SortKind = { cutoff: 256, cost: 5 };
export const TEXT_SORT: SortKind = { cutoff: 32, cost: 5 };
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
  return !!compiled && maxBytes > 0;
}

/** Runs `work` with a memory that reaches the address `end`. Returns false, without running it, if there is no such memory. */
export function tryWithKernels(end: number, work: (kernels: Kernels, buffer: ArrayBuffer) => void): boolean {
  // Reading or writing a proxy runs user code, which may sort too.
  if (isWorking || end > maxBytes) return false;
  const workspace = end > KEPT_BYTES ? newWorkspace(end) : (kept ??= newWorkspace(KEPT_BYTES));
  if (workspace === undefined) return false;
  isWorking = true;
  try {
    work(workspace.kernels, workspace.buffer);
    return true;
  } finally {
    isWorking = false;
  }
}

/** A memory is never grown: that detaches its buffer, after which V8 slows every typed loop in the process. */
function newWorkspace(bytes: number): Workspace | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
    const { exports } = new WebAssembly.Instance(compiled as object, { env: { memory } });
    return { kernels: exports, buffer: memory.buffer };
  } catch {
    maxBytes = bytes > KEPT_BYTES ? Math.max(bytes / 2, KEPT_BYTES) : 0;
    return undefined;
  }
}
