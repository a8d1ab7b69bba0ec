// Builds dist/esm, which is a file per module for bundlers, and the linked files that runtimes load themselves:
// dist/node for `import` and dist/cjs for `require`. `npm run typecheck` does the checking.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { link } from './link.mjs';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
Object.assign(options, {
  outDir: 'dist/esm',
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});

rmSync('dist', { recursive: true, force: true });
const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (path, text) => {
  // No public declaration refers to a stamped copy.
  if (/(methods|loops|source)\.generated\.d\.ts$/.test(path)) return;
  write(path, text);
  if (path.endsWith('.d.ts')) write(path.replace('dist/esm', 'dist/cjs'), text);
});
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
// Bundlers read `sideEffects` from the nearest package.json, so this one repeats it.
write('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }) + '\n');

for (const entry of ['index', 'testing/index']) {
  const { code, exported } = link(`dist/esm/${entry}.js`);
  const exportAll = (line) => [code, ...exported.map(line), ''].join('\n');
  write(
    `dist/node/${entry}.mjs`,
    exportAll(([name, value]) => `export const ${name} = /* @__PURE__ */ (() => ${value})();`),
  );
  const preamble = `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n`;
  write(`dist/cjs/${entry}.js`, preamble + exportAll(([name, value]) => `exports.${name} = ${value};`));
}
