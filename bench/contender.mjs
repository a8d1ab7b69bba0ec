// The process of one contender. Each message from the parent asks for one timed sample.
import { checksum, seededRandom } from './data.mjs';
import { mixUse } from './mixed-use.mjs';
import { rowNamed } from './rows/index.mjs';

/** Small sizes run on many different inputs per sample, so that the processor cannot learn one by heart. */
const ITEMS_PER_SAMPLE = 200_000;

const { name, peer, size, mode, options } = JSON.parse(process.argv[2]);
const row = rowNamed(name);
const { prepare = (input) => input, run } = peer ? row.peers[peer] : row.ours;
const { input = (length) => length, summarize = (result) => result } = row;

const random = seededRandom();
const batchSize = mode === 'first' || row.isUnbatched || row.needsTraces ? 1 : Math.ceil(ITEMS_PER_SAMPLE / size);
const inputs = Array.from({ length: batchSize }, () => input(size, random, options));
if (mode === 'mixed') mixUse(peer === undefined);

let states;
process.on('message', ({ wantsChecksum }) => {
  if (!row.isReadOnly || !states) states = inputs.map((one) => prepare(one));
  // Moves what was prepared out of the young generation. A full collection would also discard optimised code.
  globalThis.gc({ type: 'minor' });
  globalThis.gc({ type: 'minor' });
  const results = [];
  const start = performance.now();
  for (const state of states) results.push(run(state));
  const milliseconds = (performance.now() - start) / batchSize;
  const sum = wantsChecksum ? checksum(results.map((result) => checksum(summarize(result)))) : undefined;
  process.send({ milliseconds, sum });
});
