import { fork } from 'node:child_process';

const WARM_UP_SAMPLES = 3;
const MIN_SAMPLES = 3;
const MAX_SAMPLES = 25;
const FIRST_CALLS = 3;

/** A comparison stops warming up, and later stops sampling, once it has taken this long. */
const BUDGET_MS = 600;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function startContender(job) {
  const child = fork(new URL('contender.mjs', import.meta.url), [JSON.stringify(job)], { execArgv: ['--expose-gc'] });
  const sample = (wantsChecksum) =>
    new Promise((resolve, reject) => {
      const onExit = () => reject(new Error(`${job.name}: ${job.peer ?? 'ours'} failed`));
      child.once('exit', onExit).once('message', (reply) => {
        child.off('exit', onExit);
        resolve(reply);
      });
      child.send({ wantsChecksum });
    });
  return { peer: job.peer, sample, stop: () => child.kill(), times: [] };
}

/**
 * Times one row at one size and mode, and returns `{ peer, ratio }` for each peer, the fastest first. The contenders
 * take turns, so that a noisy moment falls on all of them.
 */
export async function compare(row, job) {
  const contenders = [undefined, ...Object.keys(row.peers)].map((peer) => startContender({ ...job, peer }));
  const takeTurns = async (least, most, record) => {
    const start = performance.now();
    for (let turn = 0; turn < least || (turn < most && performance.now() - start < BUDGET_MS); turn++) {
      for (const contender of contenders) record(contender, await contender.sample(false));
    }
  };
  try {
    const sums = (await Promise.all(contenders.map((contender) => contender.sample(true)))).map(({ sum }) => sum);
    if (new Set(sums).size > 1) throw new Error(`${row.name}: the contenders' results differ: ${sums}`);
    await takeTurns(0, WARM_UP_SAMPLES, () => {});
    await takeTurns(MIN_SAMPLES, MAX_SAMPLES, (contender, { milliseconds }) => contender.times.push(milliseconds));
  } finally {
    for (const contender of contenders) contender.stop();
  }
  const [ours, ...peers] = contenders.map(({ peer, times }) => ({ peer, milliseconds: median(times) }));
  return peers
    .map(({ peer, milliseconds }) => ({ peer, ratio: milliseconds / ours.milliseconds }))
    .sort((a, b) => a.ratio - b.ratio);
}

/** Times one run of a row as the first thing that a process does, for us and for `peer` in turns. */
export async function compareFirstCalls(job, peer) {
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < 2 * FIRST_CALLS; turn++) {
    const isOurs = turn % 2 === 0;
    const contender = startContender({ ...job, peer: isOurs ? undefined : peer });
    const { milliseconds } = await contender.sample(false).finally(contender.stop);
    (isOurs ? ours : theirs).push(milliseconds);
  }
  return median(theirs) / median(ours);
}
