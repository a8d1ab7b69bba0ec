// Placeholders, which the build replaces with functions that return the compiled modules of `assembly/`. These empty
// bytes fail to compile, so without the build every sort falls back to JavaScript.

/** The module of `assembly/index.ts`. */
export function binary(): Uint8Array {
  return new Uint8Array(0);
}

/** The module of `assembly/numbers-only.ts`. */
export function numbersOnlyBinary(): Uint8Array {
  return new Uint8Array(0);
}
