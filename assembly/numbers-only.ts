// The entry point of a second, smaller module, for the typed engines. They hold only numbers, so a program that imports
// only those engines does not bundle the kernel for text and keys.
export { sortNumbers } from './numbers';
