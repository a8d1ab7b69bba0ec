const { execFileSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

module.exports = () => {
  const script = 'scripts/build/kernels.mjs';
  const sources = [script, ...readdirSync('assembly').map((name) => `assembly/${name}`)];
  if (sources.some((path) => changed(path) >= changed('.cache/binary.cjs'))) execFileSync(process.execPath, [script]);
};
