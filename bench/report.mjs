// Turns results into Markdown tables.

export const formatSize = (size) => (size >= 1e6 ? `${size / 1e6}M` : size.toLocaleString('en-US'));

export const tableLine = (cells) => `| ${cells.join(' | ')} |`;
export const tableHead = (cells) => `${tableLine(cells)}\n${tableLine(cells.map(() => '---'))}`;

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export const formatRatio = (ratio) => `${ratio.toFixed(ratio >= 20 ? 0 : ratio >= 2 ? 1 : 2)}x`;

export const RESULT_HEADER = ['Work', 'Items', 'Against', 'First call', 'Warm', 'Mixed'];

export function resultCells({ name, size, peer, first, fresh, mixed }) {
  return [name, formatSize(size), peer, ...[first, fresh, mixed].map(formatRatio)];
}

/** A line for each warm figure of `result` that is below `target`, which is a ratio or `{ fresh, mixed }`. */
export function missesOf(result, target) {
  return ['fresh', 'mixed']
    .map((mode) => [mode, result[mode], target?.[mode] ?? target])
    .filter(([, ratio, least]) => ratio < least)
    .map(
      ([mode, ratio, least]) =>
        `${result.name}, ${formatSize(result.size)}, ${mode}: ${formatRatio(ratio)} of ${least}x`,
    );
}

/** Each row is the name of an operation, and then a ratio or `null` for each kind of array. */
export function everydayTable(header, rows) {
  const lineOf = ([name, ...ratios]) => tableLine([name, ...ratios.map((ratio) => (ratio ? formatRatio(ratio) : ''))]);
  return [tableHead(header), ...rows.map(lineOf)].join('\n');
}

export const everydayReport = ({ header, rows, mean }) =>
  `${everydayTable(header, rows)}\n\nThe geometric mean is ${formatRatio(mean)}.`;
