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

/** Bars on a log scale, which grow right from 1x for a win and left for a loss. */
export function ratioChart(results) {
  const [width, top, rowHeight] = [860, 56, 26];
  const height = top + results.length * rowHeight + 10;
  const x = (ratio) => (440 + Math.log10(ratio) * 150).toFixed(1);
  const colours = { fresh: '#2166ac', mixed: '#e08214' };
  const grid = [0.5, 1, 2, 5, 10, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${top - 6}V${height - 6}" stroke="${ratio === 1 ? '#333' : '#ddd'}"/>` +
      `<text x="${x(ratio)}" y="${top - 12}" text-anchor="middle">${ratio}x</text>`,
  );
  const rows = results.map((result, index) => {
    const y = top + index * rowHeight;
    const bars = MODES.map(
      (mode, i) =>
        `<path d="M${x(1)} ${y + 6 + 10 * i}H${x(result[mode].ratio)}" stroke="${colours[mode]}" stroke-width="9"/>`,
    );
    const end = x(Math.max(1, result.fresh.ratio, result.mixed.ratio));
    const figures = MODES.map((mode) => formatRatio(result[mode].ratio)).join(', ');
    return `<text x="12" y="${y + 15}">${result.name.replaceAll('`', '')}</text>${bars.join('')}<text x="${end}" dx="6" y="${y + 15}" font-size="11">${figures}</text>`;
  });
  const legend = MODES.map(
    (mode, i) => `<text x="${720 + 60 * i}" y="20" fill="${colours[mode]}" font-weight="bold">${mode}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="20" font-weight="bold">Times as fast as the fastest peer (log scale)</text>`,
    ...legend,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
