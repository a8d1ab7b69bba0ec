// The chart on the performance page. It is narrow, so that it can be read on a phone.
import { formatRatio } from './report.mjs';

/** Bars on a log scale, which grow right from 1x for a win and left for a loss. `bars` maps labels to ratios. */
export function ratioChart(bars) {
  const [width, top, rowHeight] = [360, 48, 20];
  const height = top + bars.size * rowHeight + 8;
  const x = (ratio) => (165 + Math.log10(ratio) * 68).toFixed(1);
  const grid = [1, 3, 10, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${top - 2}V${height - 6}" stroke="${ratio === 1 ? '#333' : '#ddd'}"/>` +
      `<text x="${x(ratio)}" y="${top - 8}" text-anchor="middle">${ratio}x</text>`,
  );
  const rows = [...bars].map(([label, ratio], index) => {
    const y = top + (index + 0.5) * rowHeight;
    return (
      `<text x="8" y="${y + 4}">${label}</text>` +
      `<path d="M${x(1)} ${y}H${x(ratio)}" stroke="${ratio < 1 ? '#e08214' : '#2166ac'}" stroke-width="12"/>` +
      `<text x="${x(Math.max(1, ratio))}" dx="5" y="${y + 4}">${formatRatio(ratio)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="8" y="18" font-weight="bold">Times as fast as the fastest peer (log scale)</text>`,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
