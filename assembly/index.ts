// The sorting kernels. They are written in AssemblyScript, a TypeScript-like language that compiles to WebAssembly.
// `scripts/build/kernels.mjs` compiles them, and `src/sort/radix/kernels.ts` loads them and provides their memory.
//
// Conventions for every file in this folder:
// - The kernels allocate nothing. The JavaScript caller lays out the memory and passes addresses.
// - A `usize` is a 32-bit address in that memory, or a size in bytes. A range `[begin, end)` is a pair of addresses.
// - The first 64 kB of the memory are reserved for the counters of the radix sorts.
// - Some loops read and write 16 bytes at a time, so the caller must pad the numbers to a multiple of 16 bytes.
// - The build turns each inlining comment above a function into a decorator. See `scripts/build/kernels.mjs`.
export { sortNumbers } from './numbers';
export { refine } from './refine-permutation';
