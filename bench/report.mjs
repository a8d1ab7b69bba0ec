// Turns results into Markdown tables and a chart.

export const MODES = ['fresh', 'mixed'];

export const formatSize = (size) => (size >= 1e6 ? `${size / 1e6}M` : size.toLocaleString('en-US'));

export const tableLine = (cells) => `| ${cells.join(' | ')} |`;
export const tableHead = (cells) => `${tableLine(cells)}\n${tableLine(cells.map(() => '---'))}`;

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export const formatRatio = (ratio) => `${ratio.toFixed(ratio >= 20 ? 0 : ratio >= 2 ? 1 : 2)}x`;

function formatTime(milliseconds) {
  const [value, unit] =
    milliseconds >= 1
      ? [milliseconds, 'ms']
      : milliseconds >= 1e-3
        ? [milliseconds * 1e3, 'µs']
        : [milliseconds * 1e6, 'ns'];
  return `${Number(value.toPrecision(2))} ${unit}`;
}

export const RESULT_HEADER = ['Row', 'Items', 'Fastest peer', 'Fresh', 'Mixed'];

/** `result` is `{ name, size, fresh, mixed }`. */
export function resultLine(result) {
  const figures = MODES.map((mode) => `${formatRatio(result[mode].ratio)} (${formatTime(result[mode].milliseconds)})`);
  const distinct = (values) => [...new Set(values)].join('; ');
  return tableLine([
    result.name,
    formatSize(result.size),
    distinct(MODES.map((mode) => result[mode].peer)),
    ...figures,
  ]);
}

/** A line for each figure of `result` that is below its `target`. */
export function missesOf(result) {
  return MODES.map((mode) => [mode, result[mode].ratio, result.target?.[mode] ?? result.target])
    .filter(([, ratio, target]) => ratio < target)
    .map(
      ([mode, ratio, target]) =>
        `${result.name}, ${formatSize(result.size)}, ${mode}: ${formatRatio(ratio)} of ${target}x`,
    );
}
