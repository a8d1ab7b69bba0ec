// Moving items within an array, and finding the changes between two sorted maps.
import { changesBetween, ChunkedDynamicArray, move, SliceDynamicArray, SortedMap } from 'slicekit';
import { build, counting, integers } from '../data.mjs';
import { BTree, diffAgainst } from '../peers.mjs';

const MOVES = 200;

/** Each move goes from a random place to one that is at most `reach` away. */
function moveRow(title, hold, reach) {
  const run =
    (moveOne) =>
    ({ items, moves }) => {
      for (const [from, to] of moves) moveOne(items, from, to);
      return moves.map(([, to]) => items.at(to));
    };
  return {
    name: `\`move\`, ${title}`,
    sizes: [1000, 100_000],
    input(size, random) {
      const near = (from) => (from + Math.floor(random() * Math.min(reach, size))) % size;
      return { size, moves: integers(MOVES, random, size).map((from) => [from, near(from)]) };
    },
    ours: { prepare: ({ size, moves }) => ({ items: hold(counting(size)), moves }), run: run(move) },
    peers: {
      'two calls of `splice`': {
        prepare: ({ size, moves }) => ({ items: counting(size), moves }),
        run: run((items, from, to) => items.splice(to, 0, items.splice(from, 1)[0])),
      },
    },
  };
}

/**
 * Compares a map with one that has `edits` changes: its snapshot if `isShared`, and otherwise a map built separately.
 */
function changesRow(title, edits, isShared) {
  // Comparing two snapshots takes microseconds, so a run repeats it until V8 has something to optimise.
  const turns = isShared ? 1000 / edits : 1;
  const prepare =
    (create) =>
    ({ size, keys }) => {
      const entries = build(size, (i) => [2 * i, i]);
      const before = create(entries);
      const after = isShared ? before.clone() : create(entries);
      for (const key of keys) after.set(key, -1);
      return [before, after];
    };
  return {
    name: `\`changesBetween\`, ${title}`,
    floor: 1,
    sizes: [1000, 200_000],
    isReadOnly: true,
    // `diffAgainst` reports the keys from the greatest down.
    summarize: (keys) => keys.toSorted((a, b) => a - b),
    input: (size, random) => ({ size, keys: integers(edits, random, 2 * size) }),
    ours: {
      prepare: prepare((entries) => new SortedMap(entries)),
      run([before, after]) {
        const keys = [];
        for (let turn = 0; turn < turns; turn++) for (const { key } of changesBetween(before, after)) keys.push(key);
        return keys;
      },
    },
    peers: {
      'sorted-btree `diffAgainst`': {
        prepare: prepare((entries) => new BTree(entries)),
        run([before, after]) {
          const keys = [];
          const record = (key) => void keys.push(key);
          for (let turn = 0; turn < turns; turn++) diffAgainst(before, after, record, record, record);
          return keys;
        },
      },
    },
  };
}

export const editRows = [
  moveRow('nearby in a native array', (items) => items, 20),
  moveRow('anywhere in a native array', (items) => items, Infinity),
  moveRow('anywhere in a slice', (items) => new SliceDynamicArray(items), Infinity),
  moveRow('anywhere in a chunked array', (items) => new ChunkedDynamicArray(items), Infinity),
  changesRow('snapshots 1 edit apart', 1, true),
  changesRow('snapshots 100 edits apart', 100, true),
  changesRow('unrelated maps', 100, false),
];
