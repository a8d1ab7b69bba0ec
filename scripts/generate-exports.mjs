// Writes the `exports` of package.json. Each entry point is listed by name, because a `*` pattern that leads to the one
// file for Node would also accept a misspelt name.
import { readFileSync } from 'node:fs';
import { runtimeExports } from './build/entries.mjs';
import { generate } from './generate.mjs';

/** The files of an entry point. A tool takes the first condition that it supports. */
function conditionsFor(entry, nodeEntry = entry) {
  return {
    types: { import: `./dist/types/${entry}.d.mts`, require: `./dist/types/${entry}.d.ts` },
    // Most bundlers use this condition for both `import` and `require`, so they include each class only once.
    module: `./dist/esm/${entry}.js`,
    node: { import: `./dist/node/${nodeEntry}.mjs`, require: `./dist/node/${nodeEntry}.js` },
    import: `./dist/esm/${entry}.js`,
    require: `./dist/cjs/${entry}.js`,
  };
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
manifest.exports = {
  '.': conditionsFor('index'),
  './testing': conditionsFor('testing/index'),
  './package.json': './package.json',
};
const names = runtimeExports().map(({ name }) => name);
for (const name of names.sort()) manifest.exports[`./${name}`] = conditionsFor(`entries/${name}`, 'index');

await generate({ 'package.json': JSON.stringify(manifest) });
