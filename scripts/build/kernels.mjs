// Compiles the AssemblyScript in assembly/ to WebAssembly, and wraps the bytes of each module in a JavaScript function.
// The build imports `binaryFunctions` from this file. When the file is run as a script, it writes the functions to
// .cache/binary.cjs, which the tests load in place of `src/sort/radix/kernel-binary.ts` (see jest.config.ts).
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** The entry point of each module, by the name of its function in `src/sort/radix/kernel-binary.ts`. */
const MODULES = { binary: 'assembly/index.ts', numbersOnlyBinary: 'assembly/numbers-only.ts' };

const COMPILER_ARGUMENTS = [
  // No file of this name is written: `compileKernels` intercepts the output.
  ['--outFile', 'kernels.wasm'],
  ['-O3', '--shrinkLevel', '1', '--converge', '--noAssert'],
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

/** Returns the bytes of a WebAssembly module. */
async function compileKernels(entryPoint) {
  let bytes;
  const { error, stderr } = await asc.main([entryPoint, ...COMPILER_ARGUMENTS], {
    readFile: readSource,
    writeFile(_path, contents) {
      bytes = contents;
    },
  });
  if (error) throw new Error(String(stderr));
  return bytes;
}

/** Returns the source text of the functions that replace the placeholders. `exportAs(name)` starts each statement. */
export async function binaryFunctions(exportAs) {
  let text = '';
  for (const [name, entryPoint] of Object.entries(MODULES)) {
    // Hexadecimal text compresses better than base64 or a list of numbers.
    const hex = Buffer.from(await compileKernels(entryPoint)).toString('hex');
    const bytes = `new Uint8Array('${hex}'.match(/../g).map((pair) => parseInt(pair, 16)))`;
    text += `${exportAs(name)} function ${name}() {\n  return ${bytes};\n}\n`;
  }
  return text;
}

const isRunAsScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunAsScript) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/binary.cjs', await binaryFunctions((name) => `exports.${name} =`));
}
