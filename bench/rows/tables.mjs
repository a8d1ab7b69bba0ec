// Sorting text, dates and the rows of a table.
import { readFileSync } from 'node:fs';
import { sort, sortBy } from 'slicekit';
import { build, text, words } from '../data.mjs';
import { lodashOrderBy, toolkitOrderBy } from '../peers.mjs';
import { piecesOfTraces } from '../traces.mjs';

const copy = (items) => items.slice();
const pickFrom = (choices, random) => choices[Math.floor(random() * choices.length)];
const collator = new Intl.Collator('en');

let cities, names;

export function rowsOf(size, random) {
  cities ??= words(700, random);
  names ??= words(700, random);
  return build(size, (key) => ({
    key,
    city: pickFrom(cities, random),
    name: pickFrom(names, random),
    age: 18 + Math.floor(random() * 60),
    amount: Math.floor(random() * 1e7) / 100,
    date: new Date(1.6e12 + Math.floor(random() * 1e11)),
  }));
}

const strings = (make) => ({ make, ours: (items) => sort(items), builtIn: (items) => items.sort() });
const table = (criteria, compare) => ({
  make: rowsOf,
  compare,
  ours: (rows) => sortBy(rows, criteria),
  builtIn: (rows) => rows.sort(compare),
});

const work = {
  '`sort` of words': { target: 2, ...strings(words) },
  '`sort` of hex ids': {
    target: 2,
    ...strings((size, random) => build(size, () => text(24, random, '0123456789abcdef', 1))),
  },
  '`sort` of hex hashes, 64 digits': {
    target: 2,
    ...strings((size, random) => build(size, () => text(64, random, '0123456789abcdef', 1))),
  },
  '`sort` of URLs': {
    target: 1.5,
    ...strings((size, random) =>
      build(size, () => ['https://example.com/api/v2/users', ...words(2, random)].join('/')),
    ),
  },
  '`sortBy` three keys': {
    target: 3.5,
    ...table([(row) => row.city, { key: (row) => row.age, descending: true }, (row) => row.amount], (a, b) =>
      a.city < b.city ? -1 : a.city > b.city ? 1 : b.age - a.age || a.amount - b.amount,
    ),
  },
  '`sortBy` name with a collator, 700 distinct names': {
    target: 6,
    ...table({ key: (row) => row.name, compare: collator.compare }, (a, b) => collator.compare(a.name, b.name)),
  },
  '`sortBy` a date': {
    target: 6,
    ...table(
      (row) => row.date,
      (a, b) => a.date.getTime() - b.date.getTime(),
    ),
  },
};

const shapes = {
  random: (items) => items,
  sorted: (items, { builtIn }) => builtIn(items),
  reversed: (items, { builtIn }) => builtIn(items).reverse(),
  'few distinct': (items, _, random) => items.map(() => items[Math.floor(random() * 8)]),
  'all distinct': (items, _, random) =>
    items.map((item, i) =>
      typeof item === 'string' ? [item, i].join('') : { ...item, city: text(9, random), name: text(9, random) },
    ),
};

function rowFor(title, shape, rest) {
  const { make, ours, builtIn } = work[title];
  return {
    name: shape === 'random' && !rest.floor ? title : `${title}, ${shape}`,
    input: (size, random) => shapes[shape](make(size, random), work[title], random),
    ours: { prepare: copy, run: (items) => (ours(items), items) },
    peers: { 'built-in sort': { prepare: copy, run: builtIn } },
    ...rest,
  };
}

const orderByRow = (peer, orderBy) => ({
  ...rowFor('`sortBy` three keys', 'random', { sizes: [200_000] }),
  name: `\`sortBy\` three keys, against ${peer}`,
  peers: { [peer]: { run: (rows) => orderBy(rows, ['city', 'age', 'amount'], ['asc', 'desc', 'asc']) } },
});

const textRow = (name, rest) => ({ ...rowFor('`sort` of words', 'random', {}), name, ...rest });

const realTextRow = (pieces, separator, target) =>
  textRow(`\`sort\` of real ${pieces}`, {
    target,
    sizes: ['traces'],
    needsTraces: true,
    input: (_size, _random, { traces }) => piecesOfTraces(traces, separator),
  });

/** Code and prose that every checkout has: TypeScript's declarations of the DOM, with their documentation. */
const domTextRow = (pieces, separator, size) =>
  textRow(`\`sort\` of the ${pieces} of lib.dom.d.ts`, {
    sizes: [size],
    input() {
      const source = readFileSync(new URL(import.meta.resolve('typescript/lib/lib.dom.d.ts')), 'utf8');
      const found = source.split(separator).filter(Boolean);
      if (found.length < size) throw new Error(`lib.dom.d.ts has only ${found.length} ${pieces}`);
      return JSON.parse(JSON.stringify(found.slice(0, size)));
    },
  });

const repeatsRow = (distinct) =>
  textRow(`\`sort\` of words, drawn from ${distinct.toLocaleString('en-US')}`, {
    target: 2,
    sizes: [200_000],
    input(size, random) {
      const choices = words(distinct, random);
      return JSON.parse(JSON.stringify(build(size, () => pickFrom(choices, random))));
    },
  });

const skewedRow = textRow('`sort` of words, a few common and many rare', {
  target: 2,
  sizes: [200_000],
  input(size, random) {
    const choices = words(size, random);
    return JSON.parse(JSON.stringify(build(size, () => choices[Math.floor(random() * (random() < 0.4 ? 20 : size))])));
  },
});

const prefixRow = (alphabet, letter) =>
  textRow(`\`sort\` of ${alphabet} keys with 170 characters in common`, {
    floor: 0.8,
    sizes: [10_000, 100_000],
    input: (size, random) => words(size, random).map((word) => [letter.repeat(170), word].join('')),
  });

/** File paths as a directory listing gives them: sorted within each folder, with the folders in no order. */
function listing(size, random) {
  const folders = build(Math.ceil(size / 200), () => ['/home/projects/packages', ...words(3, random)].join('/'));
  const files = (folder) => build(200, () => [folder, text(12, random)].join('/')).sort();
  return JSON.parse(JSON.stringify(folders.flatMap(files)));
}

const listingRows = [
  textRow('`sort` of a directory listing', { floor: 0.8, sizes: [100_000], input: listing }),
  {
    name: '`sortBy` the path in a directory listing',
    floor: 0.8,
    sizes: [100_000],
    input: (size, random) => listing(size, random).map((key) => ({ key })),
    ours: { prepare: copy, run: (files) => (sortBy(files, (file) => file.key), files) },
    peers: {
      'built-in sort': { prepare: copy, run: (files) => files.sort((a, b) => (a.key < b.key ? -1 : +(a.key > b.key))) },
    },
  },
];

export const tableRows = [
  ...listingRows,
  domTextRow('words', /\W+/, 200_000),
  domTextRow('lines', '\n', 30_000),
  realTextRow('words', /\W+/, 2.5),
  realTextRow('lines', '\n', 0.8),
  skewedRow,
  prefixRow('ASCII', 'p'),
  prefixRow('Cyrillic', 'я'),
  ...[2, 100, 5000, 100_000].map(repeatsRow),
  ...Object.entries(work).map(([title, { target }]) => rowFor(title, 'random', { target, sizes: [1000, 200_000] })),
  orderByRow('lodash', lodashOrderBy),
  orderByRow('es-toolkit', toolkitOrderBy),
];

export const tableShapeRows = Object.keys(work)
  .filter((title) => !/hex|URL/.test(title))
  .flatMap((title) =>
    Object.keys(shapes).map((shape) =>
      rowFor(title, shape, { floor: 0.7, sizes: shape === 'random' ? [16, 100] : [16, 20_000] }),
    ),
  );
