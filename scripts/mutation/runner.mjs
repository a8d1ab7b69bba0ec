// A test runner plugin for Stryker. It loads the tests once, and for each mutant it runs the tests that reach the
// mutant, quickest first, until a test fails (which "kills" the mutant) or the time budget is used up.
//
// Stryker's own Jest runner reloads the test files for each mutant, and runs them in file order. On the first 21
// mutants of one heap, that took 14 s per mutant, so a whole run would take over a day. This runner averages 0.2 s.
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** A mutant that passes tests for this long counts as a survivor, so the mutation score errs on the low side. */
const BUDGET_MS = Number(process.env.MUTANT_BUDGET ?? 1000);

/** Added to the time of each test when the budget is shared out, because the time of a quick test is rounded to 0. */
const TEST_OVERHEAD_MS = 0.2;

const MAX_RECENT_KILLERS = 6;

/** The values of Stryker's `TestStatus`. */
const TEST_PASSED = 0;
const TEST_FAILED = 1;

/** A test that runs for longer than this, given its time without a mutant, is assumed to be in an endless loop. */
const timeoutFor = (usualMs) => 500 + 10 * usualMs;

/** Stryker passes only the ids of the tests to its other processes, so an id also carries the test's usual time. */
const encodeTestId = (index, usualMs) => `${index} ${usualMs}`;

function decodeTestId(id) {
  const [index, usualMs] = id.split(' ').map(Number);
  return { index, usualMs };
}

/** Orders the tests so that each file gets an equal share of the budget, and spends its share on its quickest tests. */
function inFairOrder(candidates) {
  const msByFile = new Map();
  const quickestFirst = [...candidates].sort((a, b) => a.usualMs - b.usualMs);
  const turns = quickestFirst.map((candidate) => {
    // The time that the test's file will have used when this test ends.
    const fileMs = (msByFile.get(candidate.file) ?? 0) + candidate.usualMs + TEST_OVERHEAD_MS;
    msByFile.set(candidate.file, fileMs);
    return { candidate, fileMs };
  });
  return turns.sort((a, b) => a.fileMs - b.fileMs).map(({ candidate }) => candidate);
}

function createRunner() {
  const { loadTests, switches, NO_MUTANT, restoreMocks } = createRequire(import.meta.url)('./load-tests.cjs');
  let tests = loadTests();
  /** The ids of the quick tests that killed the latest mutants, most recent first. They are likely to kill the next. */
  let recentKillers = [];

  /** Runs one test with a mutant switched on. Returns what the test threw, or `undefined` if it passed. */
  async function runTest(index, mutantId, timeout) {
    globalThis.currentTest = tests[index].body;
    switches.active = mutantId;
    try {
      // Unlike a timer, the timeout of `runInThisContext` can interrupt a synchronous loop.
      await runInThisContext('currentTest()', { timeout });
    } catch (error) {
      return error ?? new Error('it threw nothing');
    } finally {
      switches.active = NO_MUTANT;
      restoreMocks();
    }
  }

  /** Returns the mutants that were reached since the last call, in Stryker's format: `{ [mutantId]: hitCount }`. */
  function takeCoverage() {
    const { reached } = switches;
    const coverage = {};
    for (let id = reached.indexOf(1); id >= 0; id = reached.indexOf(1, id + 1)) coverage[id] = 1;
    reached.fill(0);
    return coverage;
  }

  /** Stryker calls this first. It runs every test without a mutant, and records its time and the mutants it reaches. */
  async function dryRun() {
    // Whatever has been reached so far was reached while the modules were loading.
    const mutantCoverage = { static: takeCoverage(), perTest: {} };
    const results = [];
    for (const [index, { name }] of tests.entries()) {
      const start = performance.now();
      const failure = await runTest(index, NO_MUTANT);
      const timeSpentMs = Math.round(performance.now() - start);
      const id = encodeTestId(index, timeSpentMs);
      mutantCoverage.perTest[id] = takeCoverage();
      const status = failure ? TEST_FAILED : TEST_PASSED;
      results.push({ id, name, timeSpentMs, status, failureMessage: failure?.stack });
    }
    return { status: 'complete', tests: results, mutantCoverage };
  }

  /** Stryker calls this for each mutant. `testFilter` has the ids of the tests that reach the mutant. */
  async function mutantRun({ activeMutant, testFilter }) {
    const mutantId = Number(activeMutant.id);
    const candidates = testFilter.map((id) => {
      const { index, usualMs } = decodeTestId(id);
      return { id, index, usualMs, file: tests[index].file };
    });
    const likelyKillers = recentKillers.flatMap((id) => candidates.find((candidate) => candidate.id === id) ?? []);
    const deadline = performance.now() + BUDGET_MS;
    let nrOfTests = 0;
    for (const { id, index, usualMs } of new Set([...likelyKillers, ...inFairOrder(candidates)])) {
      if (performance.now() > deadline) break;
      nrOfTests++;
      const timeout = timeoutFor(usualMs);
      let failure = await runTest(index, mutantId, timeout);
      if (failure === undefined) continue;

      // A mutant can corrupt the state of a module. If the test also fails without a mutant, an earlier mutant may have
      // caused the failure. So reload all the modules, and try this mutant again.
      const failsWithoutMutant = await runTest(index, NO_MUTANT, timeout);
      if (failsWithoutMutant) {
        tests = loadTests();
        // A test that still fails without a mutant says nothing about this one.
        if (await runTest(index, NO_MUTANT, timeout)) continue;
        failure = await runTest(index, mutantId, timeout);
        if (failure === undefined) continue;
      }

      if (failure.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { status: 'timeout' };
      const isQuick = usualMs < BUDGET_MS / 10;
      if (isQuick) recentKillers = [...new Set([id, ...recentKillers])].slice(0, MAX_RECENT_KILLERS);
      return { status: 'killed', killedBy: [id], failureMessage: String(failure.message).slice(0, 200), nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }

  return { capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun };
}

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'quickest-first', createRunner)];
