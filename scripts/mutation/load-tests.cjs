// Loads the compiled tests into this process without Jest's runner, so that runner.mjs can call each test directly.
// It provides the Jest globals that the tests use, built from Jest's own packages. It also hooks into Node's module
// loader, to resolve imports as jest.config.ts does and to speed up the code that Stryker has instrumented.
const { readdirSync } = require('node:fs');
const Module = require('node:module');
const { resolve } = require('node:path');
const { expect } = require('expect');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

/** These files compile the source, start threads, or test the testing kit or the build. They cannot kill any mutant. */
const SKIPPED_FILES =
  /\b(examples|types|shared-threads|members|specialize|kit|container-equality)(\.internal)?\.test\.js$/;

/** The output of `buildCommand` in stryker.config.mjs. */
const builtFolder = resolve('built');
const sourceFolder = `${builtFolder}/src`;

/** The equivalent of `moduleNameMapper` in jest.config.ts. */
const MODULE_PATHS = {
  slicekit: `${sourceFolder}/index.js`,
  'slicekit/testing': `${sourceFolder}/testing/index.js`,
  './kernel-binary.js': resolve('.cache/binary.cjs'),
};

const NO_MUTANT = -1;

/** The state that the runner shares with the instrumented source, which contains every mutant behind a switch. */
const switches = {
  /** The id of the mutant that is switched on, or `NO_MUTANT`. */
  active: NO_MUTANT,
  /** Indexed by mutant id. The source stores 1 here when it reaches the code of that mutant. */
  reached: new Uint8Array(2 ** 16),
};
globalThis.mutantSwitches = switches;

/**
 * Stryker instruments the source with function calls, which make the tests six times slower. This replaces each call
 * with a comparison or a store:
 * - `stryMutAct_x("7")` becomes `($switches.active === 7)`.
 * - `stryCov_x("7", "8")` becomes `$switches.reached[7] = $switches.reached[8] = 1`.
 */
function inlineSwitches(code) {
  const markReached = (_call, idList) => {
    const targets = idList.match(/\d+/g).map((id) => `$switches.reached[${id}]`);
    return `${targets.join(' = ')} = 1`;
  };
  return code
    .replace('"use strict";', '$& const $switches = globalThis.mutantSwitches;')
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '($switches.active === $1)')
    .replace(/stryCov_\w+\(("[\d", ]+)\)/g, markReached);
}

const originalCompile = Module.prototype._compile;
Module.prototype._compile = function (code, path, ...rest) {
  return originalCompile.call(this, path.startsWith(sourceFolder) ? inlineSwitches(code) : code, path, ...rest);
};

const originalLoad = Module._load;
Module._load = (request, ...rest) => originalLoad(MODULE_PATHS[request] ?? request, ...rest);

/** Removes the source and the tests from the module cache, so that the next `require` runs them again. */
function forgetModules() {
  for (const path of Object.keys(require.cache)) if (path.startsWith(builtFolder)) delete require.cache[path];
}

const mocker = new ModuleMocker(globalThis);

/** The factory that `jest.doMock` registered for each mocked module, by the path of the compiled module. */
const mocks = new Map();

/** The parts of the `jest` global that the tests use. */
const jest = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
  doMock: (path, factory) => mocks.set(`${sourceFolder}/${path.split('/src/')[1]}.js`, factory),
  isolateModules(loadModules) {
    const savedCache = { ...require.cache };
    forgetModules();
    for (const [path, factory] of mocks) require.cache[path] = { loaded: true, exports: factory() };
    loadModules();
    forgetModules();
    Object.assign(require.cache, savedCache);
  },
};

/** Adds Jest's `.each` to a `describe` or `test` function. */
function withEach(define) {
  const supportsDoneCallback = false;
  define.each = bind((title, body) => define(title, body), supportsDoneCallback);
  return define;
}

/** Loads the source and the tests afresh. Returns each test as `{ file, name, body }`. */
function loadTests() {
  const tests = [];
  // The titles of the enclosing `describe` blocks. The outermost title is the name of the file.
  const titles = [];
  const describe = (title, body) => {
    titles.push(title);
    body();
    titles.pop();
  };
  const test = (title, body) => {
    tests.push({ file: titles[0], name: [...titles, title].join(' > '), body });
  };
  Object.assign(globalThis, {
    expect,
    jest,
    // The tests use `afterEach` only to restore mocks, which the runner does after every test.
    afterEach() {},
    describe: withEach(describe),
    test: withEach(test),
  });
  forgetModules();
  const files = readdirSync(`${builtFolder}/test`, { recursive: true }).filter((file) => file.endsWith('.test.js'));
  for (const file of files.sort()) {
    // As in Jest, a mock lasts for one file.
    mocks.clear();
    if (!SKIPPED_FILES.test(file)) describe(file, () => require(`${builtFolder}/test/${file}`));
  }
  return tests;
}

module.exports = { loadTests, switches, NO_MUTANT, restoreMocks: jest.restoreAllMocks };
