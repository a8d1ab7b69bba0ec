// Gives Mocha the parts of Jest that the tests use, taken from Jest's own packages.
const Module = require('node:module');
const { resolve } = require('node:path');
const { expect } = require('expect');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

const source = resolve('built/src');
const entryPoints = { slicekit: `${source}/index.js`, 'slicekit/testing': `${source}/testing/index.js` };
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) => resolveFilename(entryPoints[request] ?? request, ...rest);

const mocker = new ModuleMocker(globalThis);
const mocks = new Map();

globalThis.expect = expect;
globalThis.jest = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
  doMock: (path, factory) => mocks.set(`${source}/${path.split('/src/')[1]}.js`, factory),
  isolateModules(load) {
    const saved = { ...require.cache };
    const forgetOurs = () =>
      Object.keys(require.cache).forEach((path) => path.startsWith(resolve('built')) && delete require.cache[path]);
    forgetOurs();
    for (const [path, factory] of mocks) require.cache[path] = { loaded: true, exports: factory() };
    load();
    forgetOurs();
    Object.assign(require.cache, saved);
  },
};

// Mocha defines `describe` and `it` anew for each file.
const withEach = (define) => Object.assign(define, { each: bind((name, body) => define(name, body), false) });
let describe;
Object.defineProperty(globalThis, 'describe', {
  get: () => describe,
  set(define) {
    describe = withEach(define);
  },
});
globalThis.test = withEach((name, body) => globalThis.it(name, () => body()).timeout(0));
