// Checks the entry points of single exports, such as `slicekit/Stack`, in real bundlers and under Jest's jsdom.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { BUNDLERS } from './bundlers.mjs';

/** How much larger a class may be through `require` of its entry point than through `import` from `slicekit`. */
const MAX_REQUIRE_RATIO = 1.2;

/** The most gzipped bytes that `Stack` may add to an empty bundle under Metro, which removes no unused code. */
const MAX_METRO_BYTES = 12_000;

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

export async function checkEntryPoints(folder) {
  let programs = 0;
  /** Bundles and runs `code`, which must set `result` to 2. Returns the gzipped size. */
  async function sizeOf(bundler, code) {
    const entry = `program-${programs++}.${code.startsWith('import') ? 'mjs' : 'cjs'}`;
    writeFileSync(join(folder, entry), code);
    const script = await BUNDLERS[bundler](folder, entry);
    const context = {};
    runInNewContext(script, context);
    assert.equal(context.result, 2, `${code} failed under ${bundler}`);
    return gzipSync(script, { level: 9 }).length;
  }
  const use = (name) => `globalThis.result = new ${name}([[1, 1], [2, 2]]).len();`;
  const imported = (name, path = `slicekit/${name}`) => `import { ${name} } from '${path}'; ${use(name)}`;
  const required = (name) => `const { ${name} } = require('slicekit/${name}'); ${use(name)}`;

  for (const bundler of ['esbuild', 'Vite', 'webpack']) {
    for (const name of ['Stack', 'SortedMap']) {
      const usual = await sizeOf(bundler, imported(name, 'slicekit'));
      const sizes = [await sizeOf(bundler, imported(name)), await sizeOf(bundler, required(name))];
      assert.ok(Math.max(...sizes) <= MAX_REQUIRE_RATIO * usual, `${name} takes ${sizes} bytes, against ${usual}`);
      console.log(`ok  ${bundler}: ${name} takes ${usual} bytes, or ${sizes[1]} through require`);
    }
  }

  const empty = await sizeOf('Metro', 'globalThis.result = 2;');
  const added = [
    (await sizeOf('Metro', imported('Stack'))) - empty,
    (await sizeOf('Metro', required('Stack'))) - empty,
  ];
  assert.ok(Math.max(...added) <= MAX_METRO_BYTES, `Stack adds ${added} bytes under Metro`);
  console.log(`ok  Metro: Stack adds ${added[0]} bytes, or ${added[1]} through require`);

  const jsdom = ['--env', pathOf('node_modules/jest-environment-jsdom'), '--testMatch', '**/*.jsdom.cjs'];
  execFileSync(process.execPath, [pathOf('../../node_modules/jest/bin/jest.js'), ...jsdom], {
    cwd: folder,
    stdio: 'pipe',
    encoding: 'utf8',
  });
  console.log("ok  every entry point loads under Jest's jsdom");
}
