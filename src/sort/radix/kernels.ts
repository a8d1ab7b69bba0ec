// Loads the WebAssembly sorting kernels, provides their memory, and decides whether a sort should use them. Compiling
// the kernels takes a few milliseconds, so they are compiled only once a program has sorted enough to repay that. A
// sort that does not use the kernels falls back to JavaScript, and gives the same result.
//
// To use a kernel, first ask `shouldUseKernels`, and then call it inside `tryWithKernels`.
import { binary, numbersOnlyBinary } from './kernel-binary.js';

/** A WebAssembly module. The caller of `shouldUseKernels` names the module, so a program bundles only what it needs. */
export interface KernelModule {
  readonly binary: () => Uint8Array;
  /** Whether the module has every kernel, or only `sortNumbers`. */
  readonly isComplete: boolean;
}

export const ALL_KERNELS: KernelModule = { binary, isComplete: true };
export const NUMBER_KERNELS: KernelModule = { binary: numbersOnlyBinary, isComplete: false };

/** The exports of `assembly/index.ts`, where they are documented. Each number is a count, a size or an address. */
export interface Kernels {
  sortNumbers(begin: number, end: number, scratch: number, width: number, isSigned: boolean, isFloat: boolean): void;
  refine(
    records: number,
    entries: number,
    keys: number,
    count: number,
    isNew: boolean,
    isDescending: boolean,
    isText: boolean,
  ): void;
}

/** TypeScript's ECMAScript library does not declare `WebAssembly`, and some runtimes lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** An instance of the compiled `module`, together with its memory. */
interface Workspace {
  readonly module: object;
  readonly kernels: Kernels;
  readonly memory: Memory;
}

const PAGE_BYTES = 2 ** 16;

/** The first address that a caller may use. The page before it holds the kernels' counters. */
export const FIRST_FREE_ADDRESS = PAGE_BYTES;

/** The size of the memory that is kept between sorts. A page costs nothing until it is touched. */
const KEPT_BYTES = 2 ** 23;

/** The approximate time, in nanoseconds, to compile the kernels and to warm up the JavaScript around them. */
const START_UP_COST = 4e6;

/**
 * The compiled kernels. It is `undefined` until compiling has been tried, and `null` if the runtime refused, for
 * example because of a content security policy or because it lacks SIMD.
 */
let compiled: object | null | undefined;

/** Whether `compiled` has every kernel. If not, it is replaced once a sort needs the others. */
let isCompiledComplete = false;

/** The workspace that is reused by every sort that fits in `KEPT_BYTES`. A larger sort gets a temporary workspace. */
let keptWorkspace: Workspace | undefined;

/** Whether a call of `tryWithKernels` is in progress. */
let isWorking = false;

/**
 * The most memory to ask for, or 0 if none is available. A refused request is slow, because V8 first runs three full
 * garbage collections. So each refusal lowers this limit, to avoid another.
 */
let maxBytes = 2 ** 30;

/** The estimated nanoseconds that the kernels would have saved so far, had they been compiled. */
let missedSavings = 0;

/** The measurements that decide whether the kernels are worth using for one kind of sort. */
interface SortKind {
  /** The least number of items for which the kernels are faster. */
  readonly cutoff: number;
  /** The approximate nanoseconds that the kernels save for each comparison that another sort would make. */
  readonly saving: number;
}

/** Numbers of 8 bytes each. */
export const WIDE_NUMBER_SORT: SortKind = { cutoff: 96, saving: 5 };
/** Numbers of at most 4 bytes each. */
export const NARROW_NUMBER_SORT: SortKind = { cutoff: 256, saving: 5 };
/** Strings, dates and other items that are not numbers, sorted without a key function. */
export const TEXT_SORT: SortKind = { cutoff: 32, saving: 5 };
/** Items that are sorted by key functions. */
export const KEYED_SORT: SortKind = { cutoff: 32, saving: 100 };

/**
 * Returns whether a sort of `count` items should use the kernels. It also compiles the kernels, as soon as the time
 * that they would have saved on this sort and the earlier sorts reaches their start-up cost. If the module for numbers
 * has already been compiled, the complete module replaces it as soon as a sort needs it.
 */
export function shouldUseKernels(count: number, { cutoff, saving }: SortKind, needed: KernelModule): boolean {
  if (count < cutoff || compiled === null) return false;
  if (compiled === undefined || (needed.isComplete && !isCompiledComplete)) {
    missedSavings += saving * count * Math.log2(count);
    if (missedSavings < START_UP_COST) return false;
    compiled = compileKernels(needed);
    isCompiledComplete = needed.isComplete;
  }
  return compiled !== null && maxBytes > 0;
}

/** Returns the compiled module, or `null` if the runtime cannot or may not compile it. */
function compileKernels(module: KernelModule): object | null {
  try {
    return new WebAssembly.Module(module.binary());
  } catch {
    return null;
  }
}

/**
 * Runs `work` with a memory of at least `end` bytes, and returns true. If no such memory is available, it returns false
 * without running `work`.
 */
export function tryWithKernels(end: number, work: (kernels: Kernels, buffer: ArrayBuffer) => void): boolean {
  // `work` may read or write a proxy. That runs user code, which may start another sort while the memory is in use.
  if (isWorking || end > maxBytes) return false;
  const fitsKept = end <= KEPT_BYTES;
  // If the module has been replaced, the new module takes over the kept memory.
  if (fitsKept && keptWorkspace?.module !== compiled) keptWorkspace = newWorkspace(KEPT_BYTES, keptWorkspace?.memory);
  const workspace = fitsKept ? keptWorkspace : newWorkspace(end);
  if (workspace === undefined) return false;
  isWorking = true;
  try {
    work(workspace.kernels, workspace.memory.buffer);
    return true;
  } finally {
    isWorking = false;
  }
}

/**
 * Creates a workspace on `memory` or on a new memory, or returns `undefined` if the runtime refuses the memory. A
 * memory is never grown later, because growing detaches its buffer, after which V8 slows down every loop over a typed
 * array in the process.
 */
function newWorkspace(bytes: number, memory?: Memory): Workspace | undefined {
  try {
    const module = compiled as object;
    memory ??= new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { module, kernels: new WebAssembly.Instance(module, { env: { memory } }).exports, memory };
  } catch {
    maxBytes = bytes > KEPT_BYTES ? Math.max(bytes / 2, KEPT_BYTES) : 0;
    return undefined;
  }
}
