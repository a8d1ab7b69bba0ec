// Loads the compiled tests without Jest's runner, giving them the parts of Jest that they use from its own packages.
const { readdirSync } = require('node:fs');
const Module = require('node:module');
const { resolve } = require('node:path');
const { expect } = require('expect');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

/** These compile the source, start threads, or test the kit or the build, and so add nothing against a mutant. */
const LEFT_OUT = /\b(examples|types|shared-threads|members|specialize|kit)\.test\.js$/;

const built = resolve('built');
const source = `${built}/src`;
const MAPPED = {
  slicekit: `${source}/index.js`,
  'slicekit/testing': `${source}/testing/index.js`,
  './kernel-binary.js': resolve('.cache/binary.cjs'),
};

/** The number of the mutant that is switched on, and a flag for each mutant whose place has been reached. */
const switches = (globalThis.mutantSwitches = { active: -1, reached: new Uint8Array(2 ** 16) });

// Stryker's switches are calls, which make the tests six times slower. These are a comparison and a store.
const compile = Module.prototype._compile;
Module.prototype._compile = function (code, path, ...rest) {
  const flags = (ids) => ids.match(/\d+/g).map((id) => `$switches.reached[${id}] = `);
  const inlined = code
    .replace('"use strict";', '$& const $switches = globalThis.mutantSwitches;')
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '($switches.active === $1)')
    .replace(/stryCov_\w+\(("[\d", ]+)\)/g, (_, ids) => `${flags(ids).join('')}1`);
  return compile.call(this, path.startsWith(source) ? inlined : code, path, ...rest);
};

const load = Module._load;
Module._load = (request, ...rest) => load(MAPPED[request] ?? request, ...rest);

function forgetModules() {
  for (const path of Object.keys(require.cache)) if (path.startsWith(built)) delete require.cache[path];
}

const mocker = new ModuleMocker(globalThis);
const mocks = new Map();
const jest = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
  doMock: (path, factory) => mocks.set(`${source}/${path.split('/src/')[1]}.js`, factory),
  isolateModules(loadSome) {
    const saved = { ...require.cache };
    forgetModules();
    for (const [path, factory] of mocks) require.cache[path] = { loaded: true, exports: factory() };
    loadSome();
    forgetModules();
    Object.assign(require.cache, saved);
  },
};

const withEach = (define) => Object.assign(define, { each: bind((name, body) => define(name, body), false) });

/** Loads the source and the tests afresh. Returns each test as `{ file, name, body }`. */
function loadTests() {
  const tests = [];
  const titles = [];
  Object.assign(globalThis, {
    expect,
    jest,
    // The tests use it only to restore mocks, which the runner does after every test.
    afterEach() {},
    describe: withEach((title, body) => [titles.push(title), body(), titles.pop()]),
    test: withEach((title, body) => tests.push({ file: titles[0], name: [...titles, title].join(' > '), body })),
  });
  forgetModules();
  const files = readdirSync(`${built}/test`, { recursive: true }).filter((file) => file.endsWith('.test.js'));
  for (const file of files.sort()) {
    // As in Jest, a mock lasts for one file.
    mocks.clear();
    if (!LEFT_OUT.test(file)) globalThis.describe(file, () => require(`${built}/test/${file}`));
  }
  return tests;
}

module.exports = { loadTests, switches, restoreMocks: jest.restoreAllMocks };
