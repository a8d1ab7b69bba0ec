// Usage: npm run bench -- [FILTER | --all | --save] [--traces DIR]
// By itself it runs the rows of the performance page. FILTER is text to look for in the names of all rows and
// tables. --save runs the appendix too, and rewrites the published figures.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundleBytes } from './bundles.mjs';
import { ratioChart } from './chart.mjs';
import { compare, compareFirstCalls } from './compare.mjs';
import { probes } from './probes.mjs';
import { DECIDING_OPERATIONS, DECIDING_ROWS, HEADLINES, MAIN_IMPORTS } from './published.mjs';
import {
  everydayReport,
  everydayTable,
  formatRatio,
  missesOf,
  RESULT_HEADER,
  resultCells,
  tableHead,
  tableLine,
} from './report.mjs';
import { groups, rowNamed } from './rows/index.mjs';
import { saveParts } from './save.mjs';

const { values: options, positionals } = parseArgs({
  options: { traces: { type: 'string' }, all: { type: 'boolean' }, save: { type: 'boolean' } },
  allowPositionals: true,
});
const filter = positionals.join(' ').toLowerCase();
if (options.save && (filter || options.all)) throw new Error('--save takes no filter, and no --all');

/** Prints the rows of each item as they come, and returns the whole table. */
async function printTable(title, header, items, rowsOf = (cells) => [cells], firstRows = []) {
  const lines = [tableHead(header), ...firstRows.map(tableLine)];
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
  for (const item of items) {
    for (const cells of await rowsOf(item)) {
      lines.push(tableLine(cells));
      console.log(lines.at(-1));
    }
  }
  return lines.join('\n');
}

const misses = [];

/** Returns a result for the fastest peer when warm, and a second one if another peer is fastest after mixed use. */
async function measure(name, size) {
  const row = rowNamed(name);
  const job = { name, size, options };
  const fresh = await compare(row, { ...job, mode: 'fresh' });
  const mixed = await compare(row, { ...job, mode: 'mixed' });
  const results = [];
  for (const peer of new Set([fresh[0].peer, mixed[0].peer])) {
    const ratioIn = (ratios) => ratios.find((one) => one.peer === peer).ratio;
    const first = await compareFirstCalls({ ...job, mode: 'first' }, peer);
    results.push({ name, size, peer, first, fresh: ratioIn(fresh), mixed: ratioIn(mixed) });
  }
  const target = row.floor ?? (size === row.sizes.at(-1) ? row.target : undefined);
  misses.push(...missesOf({ name, size, fresh: fresh[0].ratio, mixed: mixed[0].ratio }, target));
  return results;
}

const printRows = (title, rows) =>
  printTable(title, RESULT_HEADER, rows, async ([name, size]) => (await measure(name, size)).map(resultCells));

async function printProbe(title) {
  const [header, ...rows] = await probes[title]();
  return printTable(title, header, rows);
}

function runEveryday() {
  const script = fileURLToPath(new URL('everyday.mjs', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, '--json']));
}

async function runMatching() {
  const matches = (name) => name.replaceAll('`', '').toLowerCase().includes(filter);
  const canRun = (row) => options.traces || !row.needsTraces;
  const chosenGroups = Object.entries(groups)
    .map(([group, rows]) => [group, rows.filter((row) => (matches(group) || matches(row.name)) && canRun(row))])
    .filter(([, rows]) => rows.length > 0);
  const chosenProbes = Object.keys(probes).filter(matches);
  if (matches('everyday')) console.log(`\n## Everyday operations\n\n${everydayReport(runEveryday())}`);
  else if (chosenGroups.length + chosenProbes.length === 0) throw new Error(`nothing matches "${filter}"`);
  const atEachSize = (row) => row.sizes.map((size) => [row.name, size]);
  for (const [group, rows] of chosenGroups) await printRows(group, rows.flatMap(atEachSize));
  for (const title of chosenProbes) await printProbe(title);
  if (!options.traces) console.log('\nRows that replay editing traces run only with --traces DIR.');
}

async function runPublished(machine) {
  const everyday = runEveryday();
  const bars = [['Everyday work', everyday.mean]];
  const everydayCells = ['Everyday work (average)', '1,000', 'Array', '', '', formatRatio(everyday.mean)];
  const readmeRows = [everydayCells];
  const headlineRows = async ([label, name, size, isInReadme]) => {
    const results = await measure(name, size);
    bars.push([label.replaceAll('`', ''), Math.min(...results.map(({ mixed }) => mixed))]);
    const rows = results.map((result) => resultCells({ ...result, name: label }));
    if (isInReadme) readmeRows.push(...rows);
    return rows;
  };
  const speed = await printTable('Speed', RESULT_HEADER, HEADLINES, headlineRows, [everydayCells]);
  const size = await printTable('Size', ['Import', 'Gzipped', 'Minified'], MAIN_IMPORTS, async (name) => {
    const { gzipped, minified } = await bundleBytes(name);
    return [[`\`${name}\``, ...[gzipped, minified].map((bytes) => `${(bytes / 1000).toFixed(1)} kB`)]];
  });
  if (!options.save) return;
  await saveParts('README.md', { speed: [tableHead(RESULT_HEADER), ...readmeRows.map(tableLine)].join('\n') });
  await saveParts('docs/performance.md', { speed, size, machine });
  // Of two bars with one label, the later stays, which is the larger size.
  writeFileSync('docs/images/performance.svg', ratioChart(new Map(bars)));
  await saveParts('docs/benchmarks.md', {
    everyday: everydayTable(
      everyday.header,
      everyday.rows.filter(([name]) => DECIDING_OPERATIONS.includes(name.replaceAll('`', ''))),
    ),
    rows: await printRows('Rows that decide a choice', DECIDING_ROWS),
    memory: await printProbe(Object.keys(probes).find((title) => title.includes('bytes per item'))),
  });
}

const memory = Math.round(totalmem() / 2 ** 30);
const machine = `Node ${process.versions.node} on ${process.platform} ${process.arch}: ${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB.`;
console.log(machine);
await (filter || options.all ? runMatching() : runPublished(machine));
if (misses.length > 0) console.log(`\nBelow target:\n${misses.join('\n')}`);
