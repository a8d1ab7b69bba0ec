// `npm run build`: builds dist/ from src/ and assembly/. It does not check types; `npm run typecheck` does that.
//
//   Input                Output
//   src/sort/sort.ts     dist/types/sort/sort.d.ts   Declarations.
//                        dist/esm/sort/sort.js       A file per module, so that bundlers can drop unused code.
//                        dist/cjs/sort/sort.js       The same as CommonJS, for `require` in Metro and in Jest's jsdom.
//   src/index.ts         dist/node/index.js          The entry point and all that it imports, as one CommonJS file.
//                        dist/node/index.js.map      Its source map, which leads to the files in dist/esm.
//                        dist/node/index.mjs         A wrapper around that file, for `import` in Node.
//   Each export          dist/*/entries/sort.*       The entry point `slicekit/sort`. See entries.mjs.
//   assembly/*.ts        dist/esm/sort/radix/kernel-binary.js, which holds the bytes of the WebAssembly modules.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';
import ts from 'typescript';
import copies from './copies.cjs';
import { runtimeExports } from './entries.mjs';
import { binaryFunctions } from './kernels.mjs';
import { specialize } from './specialize.cjs';

const ENTRY_POINTS = ['index', 'testing/index'];

/** Matches a doc comment that ends with `@private`, and the field after it. The group is the name of the field. */
const PRIVATE_FIELD = /\/\*\*(?:(?!\*\/)[^])*@private\s*\*\/\s*(\w+): .*;/g;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/**
 * Turns a field such as `size: number;` into `private size;` in the declarations, if its comment ends with `@private`.
 *
 * TypeScript has no package-private members, so a field that other modules of slicekit use must be public in the
 * source. Removing the field from the declarations would not be enough, because a subclass could then reuse its name.
 */
function withPrivateFields(declarations) {
  return declarations.replace(PRIVATE_FIELD, 'private $1;');
}

/** Compiles src/. Writes the declarations, and returns the JavaScript as a map from each module's path to its text. */
function compile() {
  const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  Object.assign(options, {
    outDir: 'dist/esm',
    declarationDir: 'dist/types',
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const modules = new Map();
  function onOutput(path, text) {
    if (path.endsWith('.d.ts')) write(path, withPrivateFields(text));
    else modules.set(path, text);
  }
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, onOutput);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return modules;
}

/** Reads a constant from the compiled text of src/core/v8/lanes.ts. The constant must be a number literal. */
function laneConstant(modules, name) {
  const [, digits] = modules.get('dist/esm/core/v8/lanes.js').match(` ${name} = (\\d+)`);
  return Number(digits);
}

/** Reads modules of dist/esm for bundling. A warning, such as a circular import, fails the build. */
function readModules(entries) {
  return rollup({
    input: entries.map((entry) => `dist/esm/${entry}.js`),
    onwarn({ message }) {
      throw new Error(message);
    },
  });
}

/**
 * Joins an entry point of dist/esm and its imports into one file, which loads several times faster than a hundred.
 * Imported names also become constants, which V8 folds into the code. That makes a checked `get` a quarter faster.
 */
async function bundleForNode(entry) {
  const file = `dist/node/${entry}.js`;
  const bundle = await readModules([entry]);
  // The package includes dist/esm, so the source map needs no copy of those files.
  const options = { file, format: 'cjs', esModule: true, sourcemap: 'hidden', sourcemapExcludeSources: true };
  const [{ code, map, exports }] = (await bundle.generate(options)).output;
  // Minifying cuts the time to load by a third. The names of functions and classes are kept for stack traces. Lines are
  // kept short, because Node prints the whole line on which an uncaught error was thrown.
  const minified = await minify(code, {
    compress: false,
    toplevel: true,
    keep_classnames: true,
    keep_fnames: true,
    format: { max_line_len: 120 },
    sourceMap: { content: JSON.stringify(map), url: 'index.js.map' },
  });
  write(file, minified.code);
  write(`${file}.map`, minified.map);
  // `import` loads the same CommonJS file, so a program that uses both `import` and `require` has each class only once.
  write(`dist/node/${entry}.mjs`, `import kit from './index.js';\n\nexport const { ${exports.join(', ')} } = kit;\n`);
}

/** Converts dist/esm to CommonJS, module by module. */
async function convertToCommonJs(entries) {
  const bundle = await readModules(entries);
  await bundle.write({
    dir: 'dist/cjs',
    format: 'cjs',
    esModule: true,
    preserveModules: true,
    preserveModulesRoot: 'dist/esm',
    hoistTransitiveImports: false,
  });
}

// 1. Compile the TypeScript, and replace the placeholder for the WebAssembly kernels.
rmSync('dist', { recursive: true, force: true });
const modules = compile();
modules.set('dist/esm/sort/radix/kernel-binary.js', await binaryFunctions(() => 'export'));

// 2. Add the copies that keep hot code fast, and write dist/esm.
const laneCount = laneConstant(modules, 'LANE_COUNT');
const itemLanes = ['OTHER_LANE', 'NATIVE_LANE', 'FRACTION_LANE'].map((name) => laneConstant(modules, name));
const firstTypedLane = laneConstant(modules, 'FRACTION_LANE') + 1;
for (const [path, text] of specialize(modules, { laneCount, itemLanes, firstTypedLane, ...copies })) write(path, text);
// Bundlers read `sideEffects` from the nearest package.json, so the setting is repeated here.
write('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }) + '\n');

// 3. Give each export an entry point of its own.
const exportEntries = [];
for (const { name, path } of runtimeExports()) {
  write(`dist/esm/entries/${name}.js`, `export { ${name} } from '../${path}';\n`);
  write(`dist/types/entries/${name}.d.ts`, `export { ${name} } from '../${path}';\n`);
  exportEntries.push(`entries/${name}`);
}

// 4. Make the other formats from dist/esm.
const allEntries = [...ENTRY_POINTS, ...exportEntries];
for (const entry of allEntries) write(`dist/types/${entry}.d.mts`, `export * from './${basename(entry)}.js';\n`);
await Promise.all([...ENTRY_POINTS.map(bundleForNode), convertToCommonJs(allEntries)]);
