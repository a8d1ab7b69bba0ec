import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';

const ENTRY = 'entry';
const MODULES = fileURLToPath(new URL('../dist/esm/index.js', import.meta.url));

/** The bytes that one import adds to a program, after Rollup and Terser, without and with gzip. */
export async function bundleBytes(name) {
  const entry = {
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? `export { ${name} } from ${JSON.stringify(MODULES)};` : null),
  };
  // Without a resolver, Rollup does not read `sideEffects` in package.json.
  const bundle = await rollup({ input: ENTRY, plugins: [entry], treeshake: { moduleSideEffects: false } });
  const { output } = await bundle.generate({ format: 'es' });
  const { code } = await minify(output[0].code, { module: true });
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
