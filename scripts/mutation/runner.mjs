// A test runner for Stryker. Its own Jest runner loads the covering test files afresh for each mutant, and takes them
// in file order. On the first 21 mutants of one heap that took 14 s a mutant, where this one averages 0.2 s: a whole
// run would take over a day.
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** A mutant that passes this many milliseconds of tests counts as a survivor, so the score errs on the low side. */
const BUDGET = Number(process.env.MUTANT_BUDGET ?? 1000);

/** A test that takes this long, given its usual time, is caught in a loop. */
const patienceFor = (usual) => 500 + 10 * usual;

/** Each file gets an even share of the budget, and spends it on its quickest tests. */
function inFairOrder(candidates) {
  const spent = new Map();
  for (const candidate of candidates.sort((a, b) => a.usual - b.usual)) {
    const { file } = candidate;
    spent.set(file, (candidate.turn = (spent.get(file) ?? 0) + candidate.usual + 0.2));
  }
  return candidates.sort((a, b) => a.turn - b.turn);
}

function createRunner() {
  const { loadTests, switches, restoreMocks } = createRequire(import.meta.url)('./load-tests.cjs');
  let tests = loadTests();
  /** The tests that killed the latest mutants, which are the likeliest to kill the next. */
  let killers = [];

  /** Returns what the test threw, or `undefined`. */
  async function failureOf(index, mutant, timeout) {
    globalThis.currentTest = tests[index].body;
    switches.active = mutant;
    try {
      await runInThisContext('currentTest()', { timeout });
    } catch (error) {
      return error ?? new Error('it threw nothing');
    } finally {
      switches.active = -1;
      restoreMocks();
    }
  }

  async function dryRun() {
    const takeReached = () => {
      const counts = {};
      for (let id = -1; (id = switches.reached.indexOf(1, id + 1)) >= 0;) counts[id] = 1;
      switches.reached.fill(0);
      return counts;
    };
    const mutantCoverage = { static: takeReached(), perTest: {} };
    const results = [];
    for (const [index, { name }] of tests.entries()) {
      const start = performance.now();
      const failure = await failureOf(index, -1);
      const timeSpentMs = Math.round(performance.now() - start);
      // Ids are all that Stryker passes on to the other processes, so they carry the time.
      const id = `${index} ${timeSpentMs}`;
      mutantCoverage.perTest[id] = takeReached();
      results.push({ id, name, timeSpentMs, status: failure ? 1 : 0, failureMessage: failure?.stack });
    }
    return { status: 'complete', tests: results, mutantCoverage };
  }

  async function mutantRun({ activeMutant, testFilter }) {
    const candidates = testFilter.map((id) => {
      const [index, usual] = id.split(' ').map(Number);
      return { id, index, usual, file: tests[index].file };
    });
    const likeliest = killers.flatMap((id) => candidates.find((candidate) => candidate.id === id) ?? []);
    const end = performance.now() + BUDGET;
    let nrOfTests = 0;
    for (const { id, index, usual } of new Set([...likeliest, ...inFairOrder(candidates)])) {
      if (performance.now() > end) break;
      nrOfTests++;
      const failure = await failureOf(index, Number(activeMutant.id), patienceFor(usual));
      if (failure === undefined) continue;
      // A mutant can damage what modules share. A test that then fails without one says nothing about the next.
      if (await failureOf(index, -1, patienceFor(usual))) {
        tests = loadTests();
        if (!(await failureOf(index, Number(activeMutant.id), patienceFor(usual)))) continue;
      }
      if (failure.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { status: 'timeout' };
      if (usual < BUDGET / 10) killers = [...new Set([id, ...killers])].slice(0, 6);
      return { status: 'killed', killedBy: [id], failureMessage: String(failure.message).slice(0, 200), nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }

  return { capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun };
}

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'quickest-first', createRunner)];
