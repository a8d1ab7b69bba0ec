// Generates the table in docs/growth.md and the chart in docs/images/growth.svg. It pushes items onto an array under
// three growth policies, and records how many items are copied and how much capacity is unused. It runs the built
// package, so build first.
import { readFileSync } from 'node:fs';
import { growByFactor, growByStep, SliceDynamicArray } from 'slicekit';
import { generate } from './generate.mjs';

/** The table has a row for each policy after each of these numbers of pushes. */
const TABLE_PUSHES = [1000, 10_000, 100_000];
const CHARTED_PUSHES = 10_000;
const PUSHES_PER_POINT = 20;

/** The plotting area of each of the chart's two panels, in SVG units. `bottom` is the y coordinate of the value 0. */
const PLOT = { width: 340, height: 200, bottom: 260 };

/** The positions of the labels along each axis, as fractions of the axis. */
const TICKS = [0, 0.25, 0.5, 0.75, 1];

/**
 * Returns a `{ copies, spare }` for each push. `copies` is the average number of items copied per push so far, and
 * `spare` is the percentage of the capacity that is unused after the push.
 */
function measure(growth) {
  const array = new SliceDynamicArray([], { growth });
  let totalCopies = 0;
  return Array.from({ length: TABLE_PUSHES.at(-1) }, (_, length) => {
    const capacity = array.cap();
    array.push(length);
    // A reallocation copies all the items that were there before the push.
    if (array.cap() !== capacity) totalCopies += length;
    return { copies: totalCopies / array.len(), spare: 100 * (1 - array.len() / array.cap()) };
  });
}

const policies = [
  { name: 'Factor 2', colour: '#2166ac', history: measure(growByFactor(2)) },
  { name: 'Factor 1.5', colour: '#e08214', history: measure(growByFactor(1.5)) },
  { name: 'Step of 500', colour: '#1b7837', history: measure(growByStep(500)) },
];

const tableLine = (cells) => `| ${cells.join(' | ')} |`;

function tableRow({ name, history }, pushes) {
  const { copies, spare } = history[pushes - 1];
  const meanSpare = history.slice(0, pushes).reduce((sum, point) => sum + point.spare, 0) / pushes;
  const percent = (value) => `${value.toFixed(0)}%`;
  return tableLine([name, pushes.toLocaleString('en-US'), copies.toFixed(2), percent(spare), percent(meanSpare)]);
}

const header = ['Policy', 'Pushes', 'Copies per push', 'Spare at the end', 'Spare on average'];
const table = [
  tableLine(header),
  tableLine(header.map(() => '---')),
  ...policies.flatMap((policy) => TABLE_PUSHES.map((pushes) => tableRow(policy, pushes))),
];

/** Returns the SVG lines of a panel that plots one `field` of each policy's measurements, from 0 to `maxValue`. */
function panel({ left, title, field, maxValue, unit }) {
  const xOf = (pushes) => (left + (PLOT.width * pushes) / CHARTED_PUSHES).toFixed(1);
  const yOf = (value) => (PLOT.bottom - (PLOT.height * value) / maxValue).toFixed(1);
  const labelledGridLine = (value) =>
    `<path d="M${left} ${yOf(value)}h${PLOT.width}" stroke="#ddd"/>` +
    `<text x="${left - 6}" y="${yOf(value)}" dy="4" text-anchor="end">${value}${unit}</text>`;
  const pushesLabel = (pushes) => `<text x="${xOf(pushes)}" y="278" text-anchor="middle">${pushes}</text>`;
  const curve = ({ colour, history }) => {
    const points = [];
    for (let pushes = PUSHES_PER_POINT; pushes <= CHARTED_PUSHES; pushes += PUSHES_PER_POINT) {
      points.push(`${xOf(pushes)},${yOf(history[pushes - 1][field])}`);
    }
    return `<polyline fill="none" stroke="${colour}" stroke-width="1.5" points="${points.join(' ')}"/>`;
  };
  return [
    `<text x="${left}" y="46" font-weight="bold">${title}</text>`,
    ...TICKS.map((tick) => labelledGridLine(tick * maxValue)),
    ...TICKS.map((tick) => pushesLabel(tick * CHARTED_PUSHES)),
    `<text x="${left + PLOT.width / 2}" y="296" text-anchor="middle">Pushes</text>`,
    ...policies.map(curve),
  ];
}

const legend = policies.map(
  ({ name, colour }, index) =>
    `<text x="${270 + 110 * index}" y="20" fill="${colour}" font-weight="bold">${name}</text>`,
);

const chart = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 310" width="840" ' +
    'font-family="sans-serif" font-size="12" fill="#222">',
  '<rect width="840" height="310" fill="#fff"/>',
  ...legend,
  ...panel({ left: 45, title: 'Copies per push so far', field: 'copies', maxValue: 12, unit: '' }),
  ...panel({ left: 470, title: 'Spare capacity', field: 'spare', maxValue: 100, unit: '%' }),
  '</svg>\n',
];

/** Matches the text between the page's `generated` markers. The rest of the page is kept as it is. */
const GENERATED_SECTION = /(?<=<!-- generated -->\n\n)[^]*(?=\n<!-- \/generated)/;

const page = 'docs/growth.md';
await generate({
  [page]: readFileSync(page, 'utf8').replace(GENERATED_SECTION, table.join('\n') + '\n'),
  'docs/images/growth.svg': chart.join('\n'),
});
