/**
 * A placeholder, which the build replaces with a function that returns the compiled kernels of `assembly/`. These empty
 * bytes fail to compile, so without the build every sort falls back to JavaScript.
 */
export function binary(): Uint8Array {
  return new Uint8Array(0);
}
