// Times everyday operations on every kind of array against the same work on a native array. All cells share this one
// process, as the parts of a large program do.
// Usage: node bench/everyday.mjs [--size N] [--typed KIND] [--cjs] [--json] [WORD...]
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { build, checksum, integers, seededRandom } from './data.mjs';
import { operations } from './everyday-operations.mjs';
import { everydayReport, geometricMean } from './report.mjs';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '1000' },
    typed: { type: 'string', default: 'Int32' },
    cjs: { type: 'boolean' },
    json: { type: 'boolean' },
  },
});
const kit = options.cjs ? createRequire(import.meta.url)('slicekit') : await import('slicekit');
const size = Number(options.size);
const ITEMS_PER_SAMPLE = 60_000;
const SAMPLES = 11;

function turnedRing(items) {
  const ring = new kit.RingDynamicArray(items);
  for (let i = 0; i < items.length / 3; i++) ring.push(ring.popFront());
  items.forEach((item, index) => ring.set(index, item));
  return ring;
}

/** `has` says which operations apply: the free functions, and the methods that read, write or resize an array. */
const typedHolders = (kind) => ({
  TypedArray: { has: ['free', 'write'], hold: (items) => globalThis[`${kind}Array`].from(items) },
  typed: { has: ['free', 'write', 'method', 'resize'], hold: (items) => new kit[`${kind}DynamicArray`](items) },
});
const generalHolders = {
  'T[]': { has: ['free', 'write', 'resize'], hold: (items) => items.slice() },
  slice: { has: ['free', 'write', 'method', 'resize'], hold: (items) => new kit.SliceDynamicArray(items) },
  wrapper: { has: ['free', 'write', 'method', 'resize'], hold: (items) => kit.wrapSlice(items.slice()) },
  view: {
    has: ['free', 'write', 'method'],
    hold: (items) => new kit.SliceDynamicArray(items.concat(items)).slice(0, items.length),
  },
  readonly: { has: ['free', 'method'], hold: (items) => kit.wrapReadonly(new kit.SliceDynamicArray(items)) },
  ring: { has: ['free', 'write', 'method', 'resize'], hold: turnedRing },
  chunked: { has: ['free', 'write', 'method', 'resize'], hold: (items) => new kit.ChunkedDynamicArray(items) },
};
const applies = (operation, holder) => operation.needs.every((need) => holder.has.includes(need));

/** A fresh copy of a function, so that V8 compiles each cell's call site alone, as it does each of a user's. */
let sites = 0;
const callSite = (fn) => new Function('kit', `/* ${sites++} */ return ${fn}`)(kit);

function useEverything() {
  const counting = build(200, (i) => i);
  const uses = [
    ...[(x) => x, (x) => x / 3 + 0.1, String, (x) => new Date(x)].flatMap((item) =>
      Object.values(generalHolders).map((holder) => [holder, counting.map(item)]),
    ),
    ...['Int8', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'].flatMap((kind) =>
      Object.values(typedHolders(kind)).map((holder) => [holder, counting]),
    ),
  ];
  for (const operation of Object.values(operations)) {
    const run = callSite(operation.ours);
    for (const [holder, items] of uses.filter(([one]) => applies(operation, one)))
      for (let round = 0; round < 3; round++) run(holder.hold(items), holder.hold(items), items.length, items);
  }
}

function ratioOf(name, operation, holder) {
  const random = seededRandom();
  const inputs = build(Math.ceil(ITEMS_PER_SAMPLE / size), () => integers(size, random, 100));
  if (operation.isSorted) for (const items of inputs) items.sort((a, b) => a - b);
  const sides = [
    { run: callSite(operation.native), hold: (items) => items.slice(), time: Infinity },
    { run: callSite(operation.ours), hold: holder.hold, time: Infinity },
  ];
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const side of sides) {
      const cases = inputs.map((items) => [side.hold(items), side.hold(items), items]);
      const start = performance.now();
      side.results = cases.map(([a, b, items]) => side.run(a, b, size, items));
      side.time = Math.min(side.time, performance.now() - start);
    }
  }
  const [native, ours] = sides;
  if (checksum(native.results) !== checksum(ours.results)) throw new Error(`${name}: the results differ`);
  return native.time / ours.time;
}

useEverything();
const holders = { ...generalHolders, ...typedHolders(options.typed) };
const isChosen = ([name]) => words.length === 0 || words.some((word) => name.includes(word));
const rows = Object.entries(operations)
  .filter(isChosen)
  .map(([name, operation]) => [
    name,
    ...Object.values(holders).map((holder) => (applies(operation, holder) ? ratioOf(name, operation, holder) : null)),
  ]);
const header = ['Operation', ...Object.keys(holders).map((name) => name.replace('T[]', '`T[]`'))];
const results = { header, rows, mean: geometricMean(rows.flatMap((row) => row.slice(1).filter(Boolean))) };
console.log(options.json ? JSON.stringify(results) : everydayReport(results));
