// Tests the build step that writes copies of hot code, on small hand-written modules.
import ts from 'typescript';

const { specialize } = require('../../scripts/build/specialize.cjs');

const BASE = `
  import { twice as double } from './math.js';
  import { View } from './view.js';
  const OFFSET = 1;
  export class Base {
    constructor() { this.made = 1; }
    hot() { return double(this.value()) + OFFSET; }
    get size() { return 1; }
    cold() { return 'cold'; }
    replaced() { return 'base'; }
    view() { return new View(this); }
  }`;

const MODULES = {
  'math.js': 'export const twice = (x) => 2 * x; export function specialize() {} export function mixIn() {}',
  'base.js': BASE,
  'view.js': 'export class View { constructor(parent) { this.parent = parent; } }',
};

const engine = (name: string, rest = '') => `
  import { specialize, mixIn } from '../math.js';
  import { Base } from '../base.js';
  export class ${name} extends Base { value() { return 3; } replaced() { return 'own'; } }
  specialize(${name});
  ${rest}`;

/** Specializes the modules, and returns a function that loads instance. */
function built(modules: Record<string, string>, settings = {}) {
  const texts = specialize(new Map(Object.entries({ ...MODULES, ...modules })), {
    laneCount: 3,
    firstTypedLane: 0,
    templates: { Base: ['cold'] },
    helpers: ['View'],
    ...settings,
  });
  const loaded: Record<string, any> = {};
  return function load(path: string) {
    if (loaded[path]) return loaded[path];
    const code = ts.transpile(texts.get(path), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    new Function('require', 'exports', code)((other: string) => load(other.replace(/^\.+\//, '')), (loaded[path] = {}));
    return loaded[path];
  };
}

test('a marked class gets its own copy of the methods that it inherits, with the same behaviour', () => {
  const load = built({ 'engines/a.js': engine('A') });
  const [{ A }, { Base }] = [load('engines/a.js'), load('base.js')];
  expect(Object.getOwnPropertyNames(A.prototype).sort().join(' ')).toBe('constructor hot replaced size value view');
  expect(A.prototype.hot).not.toBe(Base.prototype.hot);
  const instance = new A();
  expect([instance.hot(), instance.size, instance.cold(), instance.replaced(), instance.made]).toEqual([
    7,
    1,
    'cold',
    'own',
    1,
  ]);
});

test('each marked class constructs helpers of its own', () => {
  const load = built({ 'engines/a.js': engine('A'), 'engines/b.js': engine('B') });
  const views = [load('engines/a.js').A, load('engines/b.js').B, load('base.js').Base].map((Class) =>
    new Class().view(),
  );
  expect(views.map((view) => `${view.constructor.name} of ${view.parent.constructor.name}`)).toEqual([
    'View of A',
    'View of B',
    'View of Base',
  ]);
  expect(new Set(views.map((view) => view.constructor)).size).toBe(3);
});

test('a helper that the module imports is copied too, after the helper that it extends', () => {
  const load = built(
    {
      'wide.js': `import { View } from './view.js'; export class Wide extends View {}`,
      'engines/a.js': engine('A', `import { Wide } from '../wide.js'; export const wide = () => new Wide(5);`),
    },
    { helpers: ['View', 'Wide'] },
  );
  const { A, wide } = load('engines/a.js');
  expect(wide()).not.toBeInstanceOf(load('view.js').View);
  expect([wide() instanceof new A().view().constructor, wide().parent]).toEqual([true, 5]);
});

test('a mixin comes before the base, and a class that is not a template keeps its overrides', () => {
  const load = built(
    {
      'mixin.js': 'export class Mixin { hot() { return "mixin"; } }',
      'middle.js': `import { Base } from './base.js'; export class Middle extends Base { get size() { return 2; } }`,
      'engines/a.js': engine('A', `import { Mixin } from '../mixin.js'; mixIn(A, Mixin);`)
        .replace('../base.js', '../middle.js')
        .replaceAll('Base', 'Middle'),
    },
    { templates: { Base: [], Mixin: [] } },
  );
  const instance = new (load('engines/a.js').A)();
  expect([instance.hot(), instance.size]).toEqual(['mixin', 2]);
});

test('twice writes out two copies, and inTypedLane picks one for each lane', () => {
  const text =
    'export const pair = twice(() => 1); export const pick = (lane) => inTypedLane(lane, ((site) => site)`x`);';
  const { pair, pick } = built({ 'loops.js': text })('loops.js');
  // A tagged template gives one object for each place in the source.
  expect([new Set(pair).size, new Set([0, 1, 2, 0, 1, 2].map(pick)).size]).toEqual([2, 3]);
});

test('perLane writes out a copy for each lane', () => {
  const { next } = built({ 'loops.js': 'export const next = perLane(function (x) { return x + 1; });' })('loops.js');
  expect([new Set(next).size, next.map((copy: any) => copy(1))]).toEqual([3, [2, 2, 2]]);
});

test.each([
  ['uses super', { 'base.js': BASE.replace('this.value()', 'super.value()'), 'engines/a.js': engine('A') }, {}],
  ['OFFSET means one thing', { 'engines/a.js': engine('A', 'const OFFSET = 2;') }, {}],
  [
    'Math means one thing',
    { 'base.js': BASE.replace('+ OFFSET', '+ Math.E'), 'engines/a.js': engine('A', 'let Math;') },
    {},
  ],
  ['there is no Base.gone', {}, { templates: { Base: ['gone'] } }],
  ['there is no Gone', {}, { helpers: ['Gone'] }],
])('the build refuses a copy that would be wrong: %s', (message, modules, settings) => {
  expect(() => built(modules, settings)).toThrow(message);
});

test('perItemLane writes out a copy for the given lanes only', () => {
  const loops = 'const perItemLane = (code) => code; export const loops = perItemLane((x) => x + 1);';
  const { loops: copies } = built({ 'loops.js': loops }, { itemLanes: [0, 2] })('loops.js');
  expect([Object.keys(copies), copies[0] === copies[2], copies[2](1)]).toEqual([['0', '2'], false, 2]);
});
