// Compiles assembly/ to WebAssembly. Run by itself, it writes the module that the tests load; see jest.config.ts.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS =
  '--outFile kernels.wasm -O3 --shrinkLevel 1 --noAssert --runtime stub --enable simd --importMemory --noExportMemory';

/** A decorator on a function is no TypeScript, so the source has `@inline` in a comment, which the linters can read. */
const readFile = (path) => (existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null);

/** The text of the function that takes the place of the one in `src/sort/radix/kernel-binary.ts`. */
export async function binaryFunction() {
  let bytes;
  const keep = (_, contents) => void (bytes = contents);
  const { error, stderr } = await asc.main(['assembly/index.ts', ...FLAGS.split(' ')], { readFile, writeFile: keep });
  if (error) throw new Error(String(stderr));
  // As numbers, it needs no decoding, and compresses better than base64.
  return `function binary() {\n  return new Uint8Array([${bytes}]);\n}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/binary.cjs', `exports.binary = ${await binaryFunction()}`);
}
