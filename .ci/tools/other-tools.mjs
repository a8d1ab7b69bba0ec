// The package, installed in `folder`, with real test runners and minifiers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { rollup } from 'rollup';
import { minify } from 'terser';

async function minified(folder) {
  const input = join(folder, 'node_modules/slicekit/dist/esm/index.js');
  const { output } = await (await rollup({ input, treeshake: 'smallest' })).generate({ format: 'es' });
  const { code } = await minify(output[0].code, { module: true, compress: { pure_getters: true, passes: 2 } });
  writeFileSync(join(folder, 'minified.mjs'), code);
  return import(pathToFileURL(join(folder, 'minified.mjs')));
}

/** Each case makes a container, changes it, and reads it in each way that an effect might. */
function checkEffects(kit, { effect, reactive }) {
  const array = [(one) => one.set(0, 9), (one) => one.get(0), (one) => [...one], (one) => one.toArray(), kit.max];
  const sorted = [
    (one) => one.add(9),
    (one) => one.len(),
    (one) => one.has(9),
    (one) => [...one],
    (one) => one.ceiling(5),
    kit.max,
  ];
  const keyed = [(one) => one.set(1, 9), (one) => one.get(1), (one) => [...one]];
  const cases = [
    [() => kit.Int32DynamicArray.of(1), array],
    [() => kit.ChunkedDynamicArray.of(1), array],
    [() => new kit.SortedArray([1]), sorted],
    [() => new kit.SortedSet([1]), sorted],
    [() => new kit.SortedMap([[1, 1]]), keyed],
    [() => new kit.KeyedPriorityQueue([[1, 1]]), keyed],
  ];
  for (const [create, [change, ...reads]] of cases) {
    for (const read of reads) {
      const container = reactive(create());
      const seen = [];
      effect(() => seen.push(read(container)));
      change(container);
      assert.notDeepEqual(seen.at(-1), seen[0], `${read} went stale on ${create}`);
    }
  }
}

export async function checkOtherTools(folder) {
  const kit = await minified(folder);
  checkEffects(kit, await import('@vue/reactivity'));
  assert.throws(() => expect(kit.SliceDynamicArray.of(7, 8)).to.equal(1), /\(2\) \[ 7, 8 \] to equal 1/);
  const runTests = (runner, ...args) =>
    execFileSync(process.execPath, [fileURLToPath(new URL(runner, import.meta.url)), ...args], {
      cwd: folder,
      env: { ...process.env, EXPECT_29: fileURLToPath(new URL('node_modules/expect-29', import.meta.url)) },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  runTests('node_modules/vitest/vitest.mjs', 'run', '--globals');
  runTests('../../node_modules/jest/bin/jest.js', '--testMatch', '**/*.jest.cjs');
}
