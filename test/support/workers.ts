import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import ts from 'typescript';

/** Compiles `entry` of `src/` and its imports into `folder`, and returns the path of the compiled entry. */
function compile(entry: string, folder: string) {
  const paths = new Set([entry]);
  for (const path of paths) {
    const source = readFileSync(join('src', path.replace(/js$/, 'ts')), 'utf8');
    const code = ts.transpile(source, {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      useDefineForClassFields: false,
    });
    for (const [, imported] of code.matchAll(/require\("(.+?)"\)/g)) paths.add(join(dirname(path), imported));
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  return join(folder, entry);
}

/** Starts workers that load the built package if that is under test, and otherwise `entry` of `src/`. */
export function workersFor(entry: string) {
  const folder = mkdtempSync(join(tmpdir(), 'slicekit-'));
  const underTest = require.resolve('slicekit');
  // A worker cannot load TypeScript.
  const load = `require(${JSON.stringify(underTest.endsWith('.ts') ? compile(entry, folder) : underTest)})`;
  const workers: Worker[] = [];
  return {
    /** Runs `body(exports, data)` in a worker. It must use nothing else from its scope. */
    start<D>(body: (exports: any, data: D) => unknown, data: D) {
      const code = `const { parentPort, workerData } = require('node:worker_threads');
        parentPort.postMessage((${body})(${load}, workerData));`;
      const worker = new Worker(code, { eval: true, workerData: data });
      workers.push(worker);
      return { worker, result: once(worker, 'message').then(([result]) => result) };
    },
    /** Runs the first of `files` in Node, with the entry installed as the package. Returns what it prints. */
    runProgram(files: [name: string, code: string][]) {
      mkdirSync(join(folder, 'node_modules/slicekit'), { recursive: true });
      writeFileSync(join(folder, 'node_modules/slicekit/index.js'), `module.exports = ${load};`);
      for (const [name, code] of files) writeFileSync(join(folder, name), code);
      return execFileSync(process.execPath, [files[0][0]], { cwd: folder, encoding: 'utf8', timeout: 60_000 });
    },
    async dispose() {
      await Promise.all(workers.map((worker) => worker.terminate()));
      rmSync(folder, { recursive: true });
    },
  };
}
