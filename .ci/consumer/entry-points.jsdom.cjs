// Run by Jest in its jsdom environment, which can load only CommonJS.
/* global document, expect, test */
const kit = require('slicekit');

test.each(Object.keys(kit))('slicekit/%s has the same export as the main entry point', (name) => {
  expect(typeof document).toBe('object');
  expect(require(`slicekit/${name}`)[name]).toBe(kit[name]);
});

// Some versions of Jest resolve without the `node` condition under jsdom, and so get these files, as Metro does.
test('the CommonJS modules pass the contract', () => {
  const { Int32DynamicArray } = require('./node_modules/slicekit/dist/cjs/entries/Int32DynamicArray.js');
  const { orderedDynamicArrayContract } = require('./node_modules/slicekit/dist/cjs/testing/index.js');
  for (const { run } of orderedDynamicArrayContract((items) => new Int32DynamicArray(items))) run();
});
