// Writes every `*.generated.ts`: the copies of hot code that V8 needs. With --check, fails if one is out of date.
import { readFileSync } from 'node:fs';
import { generate } from './generate.mjs';
import { header, Stamp } from './stamps.mjs';

/** For each typed engine's page: what it holds, and an item with what it becomes. */
const TYPED_KINDS = {
  Int8: ['integers from -128 to 127, in 1 byte each', '200', '-56'],
  Uint8: ['bytes: integers from 0 to 255', '300', '44'],
  Uint8Clamped: ['integers clamped to 0 to 255, in 1 byte each', '300', '255'],
  Int16: ['signed 16-bit integers, in 2 bytes each', '40000', '-25536'],
  Uint16: ['unsigned 16-bit integers, in 2 bytes each', '-1', '65535'],
  Int32: ['signed 32-bit integers, in 4 bytes each', '2.9', '2'],
  Uint32: ['unsigned 32-bit integers, in 4 bytes each', '-1', '4294967295'],
  Float32: ['single-precision floats, in 4 bytes each', '16777217', '16777216'],
  Float64: ['numbers, in 8 bytes each', '0.1', '0.1'],
  BigInt64: ['signed 64-bit integers, in 8 bytes each', '2n ** 63n', '-(2n ** 63n)'],
  BigUint64: ['unsigned 64-bit integers, in 8 bytes each', '-1n', '2n ** 64n - 1n'],
};

const NAMED_LANES = readFileSync('src/core/lanes.ts', 'utf8').match(/^export const \w+_LANE /gm).length;
const LANES = NAMED_LANES + Object.keys(TYPED_KINDS).length;

const files = {};
const copyOf = (source) => readFileSync(source, 'utf8').replace(/^(\/\/.*\n)+/, header([source]));
const classOf = (head, members, tail = '') => `${head} {\n${[...members.values()].join('\n')}${tail}}\n`;

/** A table of each function or class of a kernel file, with a copy per lane. */
function stampKernels(name) {
  const source = `src/kernels/${name}.ts`;
  const stamp = new Stamp(`src/kernels/${name}.generated.ts`);
  const tables = stamp.declarations(source).map(({ name, text }) => {
    const copy = text.replace(` ${name}`, ' ').replace(/\s*\n\s*/g, ' ');
    return `// prettier-ignore\nexport const ${name}: readonly (typeof template.${name})[] = [\n${`${copy},\n`.repeat(LANES)}];\n`;
  });
  files[stamp.path] = stamp.finish(`import type * as template from './${name}.js';\n\n${tables.join('\n')}`);
}

const containerMembers = (stamp) => stamp.members('src/base/abstract-container.ts', 'AbstractContainer');

/** A static block that gives a class its `copy` of the methods. `lane` is an expression. */
function specialized(stamp, lane, copy) {
  stamp.import('specialize', 'src/base/specialize.ts');
  stamp.import(lane.match(/\w+/)[0], 'src/core/lanes.ts');
  return `\nstatic { specialize(this, ${lane}, ${copy}); }\n`;
}

function orderedClasses(stamp, lane) {
  const members = (name) => stamp.members('src/base/ordered.ts', name);
  const tail = specialized(stamp, lane, 'OrderedMethods');
  return [
    classOf('export class OrderedMethods<T>', members('OrderedMethods')),
    classOf('class OrderedArrayView<T> extends ArrayView<T>', members('OrderedArrayView'), tail),
  ].join('\n');
}

/** The methods, iterators and views of one kind of array. */
function stampArray(path, lane, { isDynamic = true, isOrdered = false } = {}) {
  const stamp = new Stamp(path);
  const arrayMembers = [...containerMembers(stamp), ...stamp.members('src/base/abstract-array.ts', 'AbstractArray')];
  const parts = [
    ...stamp.declarations('src/base/iterators.ts').map(({ text }) => `${text}\n`),
    classOf('export class ArrayMethods<T>', new Map(arrayMembers)),
    classOf(
      'export class ArrayView<T> extends AbstractArray<T>',
      stamp.members('src/base/array-view.ts', 'ArrayView'),
      specialized(stamp, lane, 'ArrayMethods'),
    ),
  ];
  if (isDynamic) {
    const members = stamp.members('src/base/abstract-dynamic-array.ts', 'AbstractDynamicArray');
    parts.push(classOf('export class EditMethods<T>', members));
  }
  if (isOrdered) parts.push(orderedClasses(stamp, lane));
  files[path] = stamp.finish(parts.join('\n'));
}

/** The ordered methods have a file of their own, so that a bundle of `wrapSlice` holds no sort. */
function stampWrappers(prefix, lane) {
  const pathOf = (name) => `src/engines/wrappers/${prefix}${name}.generated.ts`;
  stampArray(pathOf('wrapper-methods'), lane);
  const stamp = new Stamp(pathOf('ordered-wrapper-methods'));
  const classes = orderedClasses(stamp, lane);
  stamp.import('ArrayView', pathOf('wrapper-methods'));
  files[stamp.path] = stamp.finish(classes);
  for (const name of prefix ? ['slice-wrapper', 'ordered-slice-wrapper'] : []) {
    files[pathOf(name)] = copyOf(`src/engines/wrappers/${name}.ts`)
      .replaceAll('WRAPPER_LANE', lane)
      .replace(/'\.\/([\w-]*wrapper[\w-]*)(\.generated)?\.js'/g, `'./${prefix}$1.generated.js'`);
  }
}

/** The callback methods of a container that is no array. */
function stampCollection(name) {
  const stamp = new Stamp(`src/containers/${name}-methods.generated.ts`);
  const source = 'src/base/abstract-collection.ts';
  const members = new Map([...containerMembers(stamp), ...stamp.members(source, 'AbstractCollection')]);
  // These inherit a `toArray` that copies whole chunks.
  if (name.startsWith('sorted/')) members.delete('toArray');
  const walk = stamp.declarations(source).find(({ name }) => name === 'IteratorWalk');
  files[stamp.path] = stamp.finish(`${walk.text}\n\n${classOf('export class CollectionMethods<T>', members)}`);
}

function stampTypedEngine(kind, [holds, given, stored]) {
  let text = copyOf('src/engines/typed/float64-dynamic-array.ts')
    .replaceAll('Float64', kind)
    .replaceAll('float64', kind.toLowerCase())
    .replace('push(0.1)', `push(${given})`)
    .replace(', 0.1)', `, ${stored})`);
  if (kind.startsWith('Big'))
    text = text
      .replace(/(?<!(index|begin|end|len\(\)|cap\(\)|string\)): )\bnumber\b/g, 'bigint')
      .replaceAll('.of(1', '.of(1n');
  files[`src/engines/typed/${kind.toLowerCase()}-dynamic-array.generated.ts`] = text.replace(
    TYPED_KINDS.Float64[0],
    holds,
  );
}

['run-loops', 'item-loops', 'native-source'].forEach(stampKernels);
stampArray('src/engines/slice/slice-methods.generated.ts', 'SLICE_LANE');
stampArray('src/engines/ring/ring-methods.generated.ts', 'RING_LANE');
stampArray('src/engines/chunked/chunked-methods.generated.ts', 'TREE_LANE');
stampArray('src/engines/shared/locked-methods.generated.ts', 'OTHER_LANE', { isOrdered: true });
stampWrappers('', 'WRAPPER_LANE');
stampWrappers('fraction-', 'FRACTION_WRAPPER_LANE');
stampArray('src/algorithms/foreign-methods.generated.ts', 'OTHER_LANE', { isDynamic: false });
stampArray('src/containers/linear/circular-buffer-methods.generated.ts', 'RING_LANE', { isDynamic: false });
['linear/stack', 'linear/queue', 'sorted/sorted-array', 'sorted/sorted-set'].forEach(stampCollection);
['heaps/priority-queue', 'heaps/keyed-priority-queue', 'heaps/top-k'].forEach(stampCollection);
for (const [kind, page] of Object.entries(TYPED_KINDS)) {
  const path = `src/engines/typed/${kind.toLowerCase()}-methods.generated.ts`;
  stampArray(path, `typedLane('${kind}Array')`, { isOrdered: true });
  if (kind !== 'Float64') stampTypedEngine(kind, page);
}

await generate(files);
