// Checks the package as a user gets it: installed in a folder outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { installFromConda } from './conda.mjs';
import { checkEntryPoints } from './entry-points.mjs';
import { runInChromium } from './in-chromium.mjs';
import { checkOtherTools } from './other-tools.mjs';
import { bundleTranspiled, TRANSPILERS } from './transpilers.mjs';

/** For each export bundled alone: the most bytes, minified and gzipped, and the folders that it must not reach. */
const BUNDLES = {
  SliceDynamicArray: [7640, /^sort\/|algorithms|containers|structures\/(?!vector)|engines\/(?!slice)/],
  Uint8DynamicArray: [14800, /^sort\/(keys|locale|sort-copy|radix\/(texts|permutation))|algorithms|containers/],
  binarySearch: [2450, /base|engines/],
  min: [2900, /base|engines/],
  sort: [11200, /base|engines/],
  SortedMap: [11150, /engines|^sort\//],
  'byKey, byKeys, reverseOrder, SortedMap, PriorityQueue': [16500, /engines|^sort\//],
  Stack: [3300, /engines|^(sort|search|access)\/(?!protocol)/],
  Queue: [3700, /engines|^(sort|search|access)\/(?!protocol)/],
  MinQueue: [4150, /engines|^(sort|search|access)\/(?!protocol)/],
  KeyedPriorityQueue: [5650, /engines|^(sort|search|access)\/(?!protocol)/],
  PriorityQueue: [7400, /engines|^(sort|search|access)\/(?!protocol)/],
};

const root = fileURLToPath(new URL('../..', import.meta.url));
const tool = (path) => join(root, '.ci/tools/node_modules', path);
const scratch = mkdtempSync(join(tmpdir(), 'slicekit-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Installs conda-forge's build of a major version of Node, and returns the path of the program. */
function installNode(major) {
  return installFromConda(join(scratch, `node-${major}`), `nodejs=${major}`, 'node');
}

function checkTypes(folder) {
  const sources = { 'types.mts': join(folder, 'types.ts'), 'types.cts': join(folder, 'types.ts') };
  for (const name of readdirSync(join(root, 'examples')).filter((file) => file.endsWith('.ts'))) {
    sources[name.replace(/ts$/, 'mts')] = join(root, 'examples', name);
  }
  const files = Object.keys(sources);
  for (const file of files) cpSync(sources[file], join(folder, file));
  for (const compiler of ['typescript-5.0', 'typescript-latest']) {
    for (const [module, resolution, target] of [
      ['nodenext', 'nodenext', 'es2022'],
      ['esnext', 'bundler', 'esnext'],
    ]) {
      const flags = ['--strict', '--noEmit', '--target', target, '--module', module, '--moduleResolution', resolution];
      run(folder, process.execPath, tool(`${compiler}/bin/tsc`), ...flags, ...files);
    }
  }
}

function install(name, source) {
  const folder = join(scratch, name);
  cpSync(join(root, '.ci/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', source);
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.')),
    ['slicekit'],
  );
  run(folder, process.execPath, 'import-and-require.mjs');
  checkTypes(folder);
  console.log(`ok  installed from ${name}: import, require and the types under two compilers`);
  return folder;
}

function bundle(folder, contents, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    code: outputFiles[0].text,
    files: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path),
  };
}

function report(runtime, output, takesKernels) {
  const { passed, failures, usedKernels } = JSON.parse(output);
  assert.equal(usedKernels, takesKernels, `the sorts took the wrong route on ${runtime}`);
  assert.deepEqual(failures, [], `the contract failed on ${runtime}`);
  assert.ok(passed > 0);
  console.log(`ok  ${runtime}: ${passed} cases`);
}

run(root, 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);
run(root, tool('.bin/publint'), '--strict', tarball);
run(root, tool('.bin/attw'), tarball);
console.log('ok  publint and attw');

const packed = run(root, 'tar', '--list', '--file', tarball).trim().split('\n');
assert.deepEqual(
  packed.filter((path) => !/^package\/dist\/.+\.(m?js|d\.m?ts|js\.map)$/.test(path)).sort(),
  ['CHANGELOG.md', 'LICENSE', 'README.md', 'dist/esm/package.json', 'package.json'].map((path) => `package/${path}`),
);
console.log('ok  the tarball holds only the build and the documents for users');

const folder = install('a tarball', tarball);
install('git', `git+${pathToFileURL(root)}`);

for (const [name, [limit, unwanted]] of Object.entries(BUNDLES)) {
  const { code, files } = bundle(folder, `export { ${name} } from 'slicekit';`);
  const bytes = gzipSync(code, { level: 9 }).length;
  const modules = files.flatMap((path) => path.split('/dist/esm/')[1] ?? []);
  assert.ok(bytes <= limit, `${name} bundles to ${bytes} bytes`);
  assert.ok(modules.length > 0, `${name} was not bundled from the modules`);
  assert.deepEqual(
    modules.filter((path) => unwanted.test(path)),
    [],
  );
  console.log(`ok  ${name} alone: ${bytes} bytes, minified and gzipped`);
}

const alone = (options) => bundle(folder, "export { Stack } from 'slicekit';", options).code;
assert.equal(alone({ conditions: ['own'] }), alone());
assert.equal(alone({ platform: 'node' }), alone());
console.log('ok  a bundler gets the modules with export conditions of its own too');

const others = Object.keys(await import('../../dist/node/index.mjs')).filter((name) => name !== 'SharedDynamicArray');
assert.deepEqual(
  bundle(folder, `export { ${others} } from 'slicekit';`).files.filter((path) => path.includes('engines/shared/')),
  [],
);
console.log('ok  only a bundle that imports SharedDynamicArray holds it');

const withoutLocale = others.filter((name) => name !== 'localeOrder');
assert.deepEqual(
  bundle(folder, `export { ${withoutLocale} } from 'slicekit';`).files.filter((path) => path.includes('sort/locale/')),
  [],
);
console.log('ok  only a bundle that imports localeOrder holds the locale sort');

await checkEntryPoints(folder);

run(folder, process.execPath, '--enable-source-maps', 'stack-trace.mjs');
console.log('ok  a stack trace leads to readable code');

await checkOtherTools(folder);
console.log('ok  Jest, Vitest, chai, Rollup and Terser');

const node20 = installNode(20);
run(folder, 'bash', '-c', 'ulimit -v 8000000 && "$0" little-address-space.mjs', node20);
console.log('ok  a memory that is refused is asked for once');

for (const runtime of [node20, installNode(24), installNode(26), tool('@oven/bun-linux-x64/bin/bun')]) {
  const name = `${runtime.split('/').at(-1)} ${run(folder, runtime, '--version').trim()}`;
  report(name, run(folder, runtime, 'contract.mjs'), true);
  report(`${name}, threads`, run(folder, runtime, 'threads-in-node.mjs'));
}
report('node --jitless', run(folder, process.execPath, '--jitless', '--no-expose-wasm', 'contract.mjs'), false);
for (const [name, transpile] of Object.entries(TRANSPILERS)) {
  report(name, run(folder, process.execPath, await bundleTranspiled(folder, 'contract.mjs', transpile)), true);
}
const page = (file) => bundle(folder, `import './${file}';`).code;
report('Chromium, strict policy', await runInChromium(page('contract.mjs'), { violations: 1 }), false);
report('Chromium, wasm-unsafe-eval', await runInChromium(page('contract.mjs'), { allowsWasm: true }), true);
// It sorts what the workers added, which is enough to try the kernels once.
report('Chromium, threads', await runInChromium(page('threads-in-browser.mjs'), { isIsolated: true, violations: 1 }));
report('Chromium, not isolated', await runInChromium(page('threads-in-browser.mjs')));
