// The sorting kernels, in AssemblyScript. They allocate nothing: `src/sort/radix/kernels.ts` lays out the memory, and
// every `usize` here is an address in it. They work 16 bytes at a time, so that many spare bytes follow the numbers.
export { sortNumbers } from './numbers';
export { refine } from './refine-permutation';
