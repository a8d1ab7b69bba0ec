// A row compares `ours` with its `peers`. Each contender is `{ prepare?, run }`, and only `run` is timed.
//
// sizes        The last is the one that `target` is for. By default 1,000 and 1M.
// input        (size, random, options) => what `prepare` receives; by default the size itself.
// target       The least ratio wanted, or `{ fresh, mixed }`. `floor` is one for every size.
// summarize    Turns a result into the numbers or records that are checksummed.
// isReadOnly   `run` changes nothing, so `prepare` runs once.
// isUnbatched  One run is long enough to time at any size.
import { arrayRows } from './arrays.mjs';
import { editRows } from './edits.mjs';
import { engineRows } from './engines.mjs';
import { heapRows } from './heaps.mjs';
import { localeRows } from './locale.mjs';
import { orderedRows } from './ordered.mjs';
import { queueRows } from './queues.mjs';
import { smallRows } from './small.mjs';
import { sortedRows } from './sorted.mjs';
import { sortingRows, sortShapeRows } from './sorting.mjs';
import { tableRows, tableShapeRows } from './tables.mjs';

const definitions = {
  SliceDynamicArray: arrayRows,
  Sorting: sortingRows,
  'Other engines': engineRows,
  'Text, dates and tables': tableRows,
  'Sorting by locale': localeRows,
  'Ordered arrays': orderedRows,
  'Moves and changes': editRows,
  Containers: [...sortedRows, ...heapRows, ...queueRows],
  'Small containers and batches': smallRows,
  'Number sorts by size and shape': sortShapeRows,
  'Keyed sorts by size and shape': tableShapeRows,
};

const withDefaults = (row) => ({ sizes: [1000, 1_000_000], ...row });

export const groups = Object.fromEntries(
  Object.entries(definitions).map(([group, rows]) => [group, rows.map(withDefaults)]),
);

export function rowNamed(name) {
  const row = Object.values(groups)
    .flat()
    .find((one) => one.name === name);
  if (!row) throw new Error(`there is no row "${name}"`);
  return row;
}
