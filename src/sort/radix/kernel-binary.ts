/** The compiled kernels of `assembly/`, which the build puts here. Without them, every sort takes the built-in route. */
export function binary(): Uint8Array {
  return new Uint8Array(0);
}
