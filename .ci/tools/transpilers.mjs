// The package's modules as the presets that change their meaning leave them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import babel from '@babel/core';
import swc from '@swc/core';
import { build } from 'esbuild';

const byBabel = (preset, options) => (code, filename) =>
  babel.transformSync(code, {
    filename,
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    configFile: false,
    presets: [[preset, options]],
  }).code;

export const TRANSPILERS = {
  "React Native's preset": byBabel('module:@react-native/babel-preset', {
    disableImportExportTransform: true,
    enableBabelRuntime: false,
  }),
  'loose Babel': byBabel('@babel/preset-env', { loose: true, modules: false }),
  'loose SWC': (code) => swc.transformSync(code, { jsc: { loose: true, target: 'es5' } }).code,
};

/** Bundles `entry` of `folder`, with `transpile` applied to the package. Returns the path of the bundle. */
export async function bundleTranspiled(folder, entry, transpile) {
  const outfile = join(folder, 'transpiled.mjs');
  let count = 0;
  const load = ({ path }) => (count++, { contents: transpile(readFileSync(path, 'utf8'), path) });
  await build({
    entryPoints: [join(folder, entry)],
    outfile,
    bundle: true,
    format: 'esm',
    plugins: [{ name: 'transpile', setup: ({ onLoad }) => onLoad({ filter: /slicekit\/dist\// }, load) }],
  });
  if (count === 0) throw new Error('nothing was transpiled');
  return outfile;
}
