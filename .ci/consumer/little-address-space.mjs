// Run where the address space is too small for a WebAssembly memory. Each refusal costs three full collections.
import assert from 'node:assert/strict';
import { isSorted, sort } from 'slicekit';

const asked = [];
WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
  construct(Memory, args) {
    asked.push('refused');
    const memory = new Memory(...args);
    asked.splice(-1, 1, 'granted');
    return memory;
  },
});

for (const length of [60_000, 100, 100, 200_000]) {
  for (const itemOf of [Number, String]) {
    const items = Array.from({ length }, (_, index) => itemOf(Math.sin(index)));
    sort(items);
    assert.ok(isSorted(items));
  }
}
assert.deepEqual(asked, ['refused']);
