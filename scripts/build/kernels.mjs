// Compiles the AssemblyScript in assembly/ to WebAssembly, and wraps the bytes in a JavaScript function. The build
// imports `binaryFunction` from this file. When the file is run as a script, it writes the function to
// .cache/binary.cjs, which the tests load in place of `src/sort/radix/kernel-binary.ts` (see jest.config.ts).
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const COMPILER_ARGUMENTS = [
  'assembly/index.ts',
  // No file of this name is written: `compileKernels` intercepts the output.
  ['--outFile', 'kernels.wasm'],
  ['-O3', '--shrinkLevel', '1', '--noAssert'],
  // The kernels allocate nothing, so they need no garbage collector.
  ['--runtime', 'stub'],
  ['--enable', 'simd'],
  // JavaScript creates the memory and passes it in.
  ['--importMemory', '--noExportMemory'],
].flat();

/**
 * Reads a source file for the compiler, which expects `null` for a missing file. A decorator on a function is not valid
 * TypeScript, and the linters could not parse it. So the source has `@inline` in a comment, which is uncommented here.
 */
function readSource(path) {
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replaceAll('// @inline', '@inline');
}

/** Returns the bytes of the WebAssembly module. */
async function compileKernels() {
  let bytes;
  const { error, stderr } = await asc.main(COMPILER_ARGUMENTS, {
    readFile: readSource,
    writeFile(_path, contents) {
      bytes = contents;
    },
  });
  if (error) throw new Error(String(stderr));
  return bytes;
}

/** Returns the source text of the function that replaces the placeholder in `src/sort/radix/kernel-binary.ts`. */
export async function binaryFunction() {
  const bytes = await compileKernels();
  // A list of numbers needs no decoding at run time, and it compresses better than base64.
  return `function binary() {\n  return new Uint8Array([${bytes.join(',')}]);\n}\n`;
}

const isRunAsScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunAsScript) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/binary.cjs', `exports.binary = ${await binaryFunction()}`);
}
