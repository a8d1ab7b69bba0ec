// Sorting with `localeOrder`, against the built-in sort with the same collator.
import { localeOrder, sort, sortBy } from 'slicekit';
import { build, text } from '../data.mjs';

const copy = (items) => items.slice();
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** A first name and a last name, joined so that V8 holds the string flat. */
const nameFrom = (alphabet) => (random) =>
  build(2, () => capitalised(text(3 + Math.floor(random() * 6), random, alphabet))).join(' ');

const asciiName = nameFrom('etaoinshrdlucmfwypvbgkqjxz');
const accentedName = nameFrom('eaéionrstlèdmuçcáñöühpbvgfz');
const HAN = build(3000, (i) => String.fromCharCode(0x4e00 + 5 * i)).join('');

const NAMES = {
  'accented names': { locale: 'fr', make: accentedName, target: 2.5 },
  'Cyrillic names': { locale: 'ru', make: nameFrom('оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфё'), target: 2.5 },
  'numbered names': {
    locale: 'en',
    options: { numeric: true },
    make: (random) => [text(3, random), Math.floor(random() ** 3 * 1e6)].join(' '),
    target: 2.5,
  },
  'ASCII names': { locale: 'en', make: asciiName, target: 1.5 },
  'Chinese names': { locale: 'zh', make: (random) => text(3, random, HAN, 3), floor: 0.8 },
  'long strings': { locale: 'en', make: (random) => text(200, random), floor: 0.8 },
  'long strings with one start': {
    locale: 'en',
    make: (random) => ['p'.repeat(150), asciiName(random)].join('/'),
    floor: 0.8,
  },
};

function localeRow(title, { locale, options, make, arrange = (names) => names, ...rest }) {
  const { compare } = new Intl.Collator(locale, options);
  const order = localeOrder(locale, options);
  const input = (size, random) => build(size, () => make(random));
  return {
    name: `\`sort\` with \`localeOrder\`, ${title}`,
    sizes: [20, 1000, 100_000],
    input: (size, random) => arrange(input(size, random), compare),
    ours: { prepare: copy, run: (names) => (sort(names, order), names) },
    peers: { 'built-in sort, `Intl.Collator`': { prepare: copy, run: (names) => names.sort(compare) } },
    ...rest,
  };
}

const french = localeOrder('fr');
const compareFrench = new Intl.Collator('fr').compare;

export const localeRows = [
  ...Object.entries(NAMES).map(([title, definition]) => localeRow(title, definition)),
  localeRow('sorted names', {
    locale: 'fr',
    make: accentedName,
    arrange: (names, compare) => names.sort(compare),
    floor: 0.8,
  }),
  localeRow('300 names repeated', {
    locale: 'fr',
    make: accentedName,
    arrange: (names) => names.map((_, i) => names[((Math.imul(i, 2654435761) >>> 8) % 300) % names.length]),
    floor: 0.8,
  }),
  {
    name: '`sortBy` with `localeOrder`, accented names',
    target: 2.5,
    sizes: [20, 1000, 100_000],
    input: (size, random) => build(size, (key) => ({ key, name: accentedName(random) })),
    ours: { prepare: copy, run: (rows) => (sortBy(rows, { key: (row) => row.name, compare: french }), rows) },
    peers: {
      'built-in sort, `Intl.Collator`': {
        prepare: copy,
        run: (rows) => rows.sort((a, b) => compareFrench(a.name, b.name)),
      },
    },
  },
];
