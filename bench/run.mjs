// Usage: npm run bench -- [filter] [--traces DIR] [--save]
// The filter is text to look for in the names of rows and tables. --save rewrites docs/benchmarks.md and its chart.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { CHARTED_ROWS, ratioChart } from './chart.mjs';
import { compare } from './compare.mjs';
import { probes } from './probes.mjs';
import { missesOf, MODES, RESULT_HEADER, resultLine, tableHead, tableLine } from './report.mjs';
import { groups } from './rows/index.mjs';

const { values: options, positionals } = parseArgs({
  options: { traces: { type: 'string' }, save: { type: 'boolean' } },
  allowPositionals: true,
});
const filter = positionals.join(' ').toLowerCase();
const matches = (name) => name.replaceAll('`', '').toLowerCase().includes(filter);
if (options.save && filter) throw new Error('--save needs a whole run, without a filter');

const lines = [];
function print(line) {
  lines.push(line);
  console.log(line);
}

const charted = new Map();
const misses = [];
async function runRow(group, row) {
  if (row.needsTraces && !options.traces) return print(tableLine([row.name, 'skipped: pass --traces DIR', '', '', '']));
  const { name, sizes = [1000, 1_000_000] } = row;
  for (const size of sizes) {
    const result = { name, size, target: row.floor ?? (size === sizes.at(-1) ? row.target : undefined) };
    for (const mode of MODES) result[mode] = await compare(row, { group, name, size, mode, options });
    if (name in CHARTED_ROWS && !row.floor) charted.set(CHARTED_ROWS[name], result.mixed.ratio);
    misses.push(...missesOf(result));
    print(resultLine(result));
  }
}

const memory = Math.round(totalmem() / 2 ** 30);
print(
  `Node ${process.versions.node} on ${process.platform} ${process.arch}: ${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB.`,
);
if (matches('everyday')) {
  const script = fileURLToPath(new URL('everyday.mjs', import.meta.url));
  const { table, mean } = JSON.parse(execFileSync(process.execPath, [script, '--json']));
  charted.set('everyday, the mean', mean);
  print(`\n## Everyday operations on 1,000 integers, against a native array\n\n${table}`);
}
for (const [group, allRows] of Object.entries(groups)) {
  const rows = allRows.filter((row) => matches(group) || matches(row.name));
  if (rows.length > 0) print(`\n## ${group}\n\n${tableHead(RESULT_HEADER)}`);
  for (const row of rows) await runRow(group, row);
}
for (const [title, probe] of Object.entries(probes).filter(([name]) => matches(name))) {
  const [header, ...rows] = await probe();
  print(`\n## ${title}\n\n${tableHead(header)}\n${rows.map(tableLine).join('\n')}`);
}
if (lines.length === 1) throw new Error(`nothing matches "${filter}"`);
if (misses.length > 0) console.log(`\nBelow target:\n${misses.join('\n')}`);

if (options.save) {
  const page = 'docs/benchmarks.md';
  const [introduction] = readFileSync(page, 'utf8').split(/(?<=<!-- generated -->)/);
  writeFileSync(
    page,
    await format(`${introduction}\n\n${lines.join('\n')}`, { ...(await resolveConfig(page)), filepath: page }),
  );
  writeFileSync('docs/images/performance.svg', ratioChart(charted));
}
