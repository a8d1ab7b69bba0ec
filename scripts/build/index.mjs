// Builds dist: the declarations, a file per module for bundlers, and one file per entry point for Node.
// `npm run typecheck` does the checking.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';
import ts from 'typescript';
import copies from './copies.cjs';
import { binaryFunction } from './kernels.mjs';
import { specialize } from './specialize.cjs';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/**
 * TypeScript has no package-private members. So a field that other functions of the package use is public in the source
 * and tagged `@private`, and here becomes private for users. Leaving it out would let a subclass reuse its name.
 */
function withPrivateFields(declarations) {
  return declarations.replace(/\/\*\*(?:(?!\*\/)[^])*@private\s*\*\/\s*(\w+): .*;/g, 'private $1;');
}

/** Writes the declarations, and returns the text of each module by its path. */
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
  const keep = (path, text) =>
    path.endsWith('.d.ts') ? write(path, withPrivateFields(text)) : modules.set(path, text);
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, keep);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return modules;
}

/**
 * One file loads several times faster than a hundred. Its imports also become constants, which V8 folds into the code:
 * a checked `get` is a quarter faster. `import` gets a front for the same file, so that a program has each class once.
 */
async function bundleForNode(entry) {
  const bundle = await rollup({
    input: `dist/esm/${entry}.js`,
    onwarn: ({ message }) => Promise.reject(new Error(message)),
  });
  const [{ code, exports }] = (await bundle.generate({ format: 'cjs', esModule: true })).output;
  // Shorter text parses sooner. Names stay for stack traces, and lines stay short, as Node prints the one that throws.
  const shortened = await minify(code, {
    compress: false,
    toplevel: true,
    keep_classnames: true,
    keep_fnames: true,
    format: { max_line_len: 120 },
  });
  write(`dist/node/${entry}.js`, shortened.code);
  write(`dist/node/${entry}.mjs`, `import kit from './index.js';\n\nexport const { ${exports.join(', ')} } = kit;\n`);
  write(`dist/types/${entry}.d.mts`, `export * from './index.js';\n`);
}

rmSync('dist', { recursive: true, force: true });
const modules = compile();
modules.set('dist/esm/sort/radix/kernel-binary.js', `export ${await binaryFunction()}`);
const laneConstant = (name) => Number(modules.get('dist/esm/core/v8/lanes.js').match(` ${name} = (\\d+)`)[1]);
const lanes = { laneCount: laneConstant('LANE_COUNT'), firstTypedLane: laneConstant('FRACTION_LANE') + 1 };
for (const [path, text] of specialize(modules, { ...lanes, ...copies })) write(path, text);
// Bundlers read `sideEffects` from the nearest package.json, so this one repeats it.
write('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }) + '\n');
await Promise.all(['index', 'testing/index'].map(bundleForNode));
