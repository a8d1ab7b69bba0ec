// Jest's global setup. It compiles the WebAssembly kernels into `.cache/` if their sources are newer than the result.
const { execFileSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

module.exports = () => {
  const script = 'scripts/build/kernels.mjs';
  const sources = [script, ...readdirSync('assembly').map((name) => `assembly/${name}`)];
  if (sources.some((path) => modifiedAt(path) >= modifiedAt('.cache/binary.cjs')))
    execFileSync(process.execPath, [script]);
};
