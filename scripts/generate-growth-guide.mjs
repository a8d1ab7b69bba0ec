// Runs the built package under three growth policies, and writes the table and chart of docs/growth.md.
import { readFileSync } from 'node:fs';
import { growByFactor, growByStep, SliceDynamicArray } from 'slicekit';
import { generate } from './generate.mjs';

const LENGTHS = [1000, 10_000, 100_000];
const CHARTED_PUSHES = 10_000;

/** After each push, the copies per push so far and the percentage of the capacity that is spare. */
function measure(growth) {
  const array = new SliceDynamicArray([], { growth });
  let copies = 0;
  return Array.from({ length: LENGTHS.at(-1) }, (_, length) => {
    const capacity = array.cap();
    array.push(length);
    if (array.cap() !== capacity) copies += length;
    return { copies: copies / array.len(), spare: 100 * (1 - array.len() / array.cap()) };
  });
}

const policies = [
  { name: 'Factor 2', colour: '#2166ac', history: measure(growByFactor(2)) },
  { name: 'Factor 1.5', colour: '#e08214', history: measure(growByFactor(1.5)) },
  { name: 'Step of 500', colour: '#1b7837', history: measure(growByStep(500)) },
];

const tableLine = (cells) => `| ${cells.join(' | ')} |`;
const header = ['Policy', 'Pushes', 'Copies per push', 'Spare at the end', 'Spare on average'];
const table = [
  tableLine(header),
  tableLine(header.map(() => '---')),
  ...policies.flatMap(({ name, history }) =>
    LENGTHS.map((length) => {
      const { copies, spare } = history[length - 1];
      const meanSpare = history.slice(0, length).reduce((sum, point) => sum + point.spare, 0) / length;
      return tableLine([
        name,
        length.toLocaleString('en-US'),
        copies.toFixed(2),
        `${spare.toFixed(0)}%`,
        `${meanSpare.toFixed(0)}%`,
      ]);
    }),
  ),
];

function panel(left, title, field, top, unit) {
  const x = (pushes) => (left + (340 * pushes) / CHARTED_PUSHES).toFixed(1);
  const y = (value) => (260 - (200 * value) / top).toFixed(1);
  const steps = [0, 1, 2, 3, 4].map((step) => step / 4);
  const line = ({ colour, history }) => {
    const points = history
      .slice(0, CHARTED_PUSHES)
      .flatMap((point, i) => (i % 20 === 19 ? `${x(i + 1)},${y(point[field])}` : []));
    return `<polyline fill="none" stroke="${colour}" stroke-width="1.5" points="${points.join(' ')}"/>`;
  };
  return [
    `<text x="${left}" y="46" font-weight="bold">${title}</text>`,
    ...steps.map(
      (step) =>
        `<path d="M${left} ${y(step * top)}h340" stroke="#ddd"/><text x="${left - 6}" y="${y(step * top)}" dy="4" text-anchor="end">${step * top}${unit}</text>`,
    ),
    ...steps.map(
      (step) => `<text x="${x(step * CHARTED_PUSHES)}" y="278" text-anchor="middle">${step * CHARTED_PUSHES}</text>`,
    ),
    `<text x="${left + 170}" y="296" text-anchor="middle">Pushes</text>`,
    ...policies.map(line),
  ];
}

const chart = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 310" width="840" font-family="sans-serif" font-size="12" fill="#222">',
  '<rect width="840" height="310" fill="#fff"/>',
  ...policies.map(
    ({ name, colour }, i) => `<text x="${270 + 110 * i}" y="20" fill="${colour}" font-weight="bold">${name}</text>`,
  ),
  ...panel(45, 'Copies per push so far', 'copies', 12, ''),
  ...panel(470, 'Spare capacity', 'spare', 100, '%'),
  '</svg>\n',
];

const page = 'docs/growth.md';
await generate({
  [page]: readFileSync(page, 'utf8').replace(
    /(?<=<!-- generated -->\n\n)[^]*(?=\n<!-- \/generated)/,
    table.join('\n') + '\n',
  ),
  'docs/images/growth.svg': chart.join('\n'),
});
