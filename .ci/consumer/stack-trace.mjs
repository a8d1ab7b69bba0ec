// Run with --enable-source-maps. The frames of an error must lead to the unminified modules in the package.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SliceDynamicArray } from 'slicekit';

assert.throws(
  () => SliceDynamicArray.of(1).get(7),
  ({ stack }) => {
    const frames = [...stack.matchAll(/\((?:file:\/\/)?(.+\/node_modules\/slicekit\/.+):(\d+):\d+\)/g)];
    const lines = frames.map(([, path, line]) => readFileSync(path, 'utf8').split('\n')[line - 1].trim());
    assert.match(lines[0], /^throw new IndexOutOfRangeError\(`\$\{operation\}/);
    assert.equal(lines.at(-1), "checkIndex('get', index, this[LENGTH]('get'));");
    return true;
  },
);
