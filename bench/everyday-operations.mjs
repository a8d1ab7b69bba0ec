// Each operation is written with slicekit, and then for a native array if that differs. It gets two equal arrays, their
// length, and their items as a native array. It is compiled from its text, where `kit` is the package.
/* global kit */

const needing =
  (needs, isSorted) =>
  (ours, native = ours) => ({ needs, ours, native, isSorted });
const method = needing(['method']);
const write = needing(['method', 'write']);
const edit = needing(['method', 'resize']);
const free = needing(['free']);
const freeWrite = needing(['free', 'write']);
const sorted = needing(['free'], true);
const shortening = needing(['free', 'resize']);

export const operations = {
  '`get`': method(
    (a, _b, n) => {
      let s = 0;
      for (let i = 0; i < n; i++) s ^= a.get(i);
      return s;
    },
    (a, _b, n) => {
      let s = 0;
      for (let i = 0; i < n; i++) s ^= a[i];
      return s;
    },
  ),
  '`set`': write(
    (a, _b, n) => {
      for (let i = 0; i < n; i++) a.set(i, i & 63);
      return a.at(-1);
    },
    (a, _b, n) => {
      for (let i = 0; i < n; i++) a[i] = i & 63;
      return a.at(-1);
    },
  ),
  '`at`': method((a, _b, n) => {
    let s = 0;
    for (let i = 0; i < n; i++) s ^= a.at(~i);
    return s;
  }),
  '`swap`': write(
    (a, _b, n) => {
      for (let i = 1; i < n; i++) a.swap(i - 1, i);
      return a.at(-1);
    },
    (a, _b, n) => {
      for (let i = 1; i < n; i++) {
        const x = a[i];
        a[i] = a[i - 1];
        a[i - 1] = x;
      }
      return a.at(-1);
    },
  ),
  '`for...of`': method((a) => {
    let s = 0;
    for (const x of a) s ^= x;
    return s;
  }),
  '`backward`': method(
    (a) => {
      let s = 0;
      for (const x of a.backward()) s ^= x;
      return s;
    },
    (a) => {
      let s = 0;
      for (const x of a.toReversed()) s ^= x;
      return s;
    },
  ),
  '`entries`': method((a) => {
    let s = 0;
    for (const [i, x] of a.entries()) s ^= x ^ i;
    return s;
  }),
  '`forEach`': method((a) => {
    let s = 0;
    a.forEach((x) => (s ^= x));
    return s;
  }),
  '`map`': method((a) => a.map((x) => x & 7)[1]),
  '`reduce`': method((a) => a.reduce((s, x) => s ^ x, 0)),
  '`every`': method((a) => +a.every((x) => x !== -1)),
  '`find`': method((a) => a.find((x) => x === -1) ?? 0),
  '`rangeBackward`': method(
    (a) => {
      let s = 0;
      a.rangeBackward((x) => (s ^= x));
      return s;
    },
    (a) => a.reduceRight((s, x) => s ^ x, 0),
  ),
  '`includes`': method((a) => +a.includes(-1)),
  '`fill`': write((a) => (a.fill(3), a.at(-1))),
  '`reverse`': write((a) => (a.reverse(), a.at(-1))),
  '`toArray`': method(
    (a) => a.toArray()[1],
    (a) => a.slice()[1],
  ),
  '`clone`': edit(
    (a) => a.clone().length,
    (a) => a.slice().length,
  ),
  '`push`': edit((a, _b, n) => {
    for (let i = 0; i < n; i++) a.push(i & 63);
    return a.length;
  }),
  '`pop`': edit((a, _b, n) => {
    let s = 0;
    for (let i = 0; i < n; i++) s ^= a.pop();
    return s;
  }),
  '`append`': edit(
    (a, _b, _n, items) => (a.append(items), a.length),
    (a, _b, _n, items) => {
      for (const x of items) a.push(x);
      return a.length;
    },
  ),
  '`filter`': edit(
    (a) => (a.filter((x) => x & 1), a.length),
    (a) => a.filter((x) => x & 1).length,
  ),
  '`removeWithoutOrder`': edit(
    (a, _b, n) => {
      let s = 0;
      for (let left = n; left > 1; left--) s ^= a.removeWithoutOrder(0);
      return s;
    },
    (a, _b, n) => {
      let s = 0;
      for (let left = n; left > 1; left--) {
        s ^= a[0];
        a[0] = a.pop();
      }
      return s;
    },
  ),
  '`max`': free(
    (a) => kit.max(a),
    (a, _b, n) => {
      let s = a[0];
      for (let i = 0; i < n; i++) if (a[i] > s) s = a[i];
      return s;
    },
  ),
  '`max` with a comparator': free(
    (a) => kit.max(a, (x, y) => x - y),
    (a) => a.reduce((s, x) => (x - s > 0 ? x : s)),
  ),
  '`isSorted`': sorted(
    (a) => +kit.isSorted(a),
    (a, _b, n) => {
      for (let i = 1; i < n; i++) if (a[i - 1] > a[i]) return 0;
      return 1;
    },
  ),
  '`upperBound`': sorted(
    (a, _b, n, items) => {
      let s = 0;
      for (let i = 0; i < n; i += 10) s ^= kit.upperBound(a, items[(i * 7) % n]);
      return s;
    },
    (a, _b, n, items) => {
      let s = 0;
      for (let i = 0; i < n; i += 10) {
        const x = items[(i * 7) % n];
        let low = 0;
        for (let high = n; low < high;) {
          const middle = (low + high) >> 1;
          if (a[middle] > x) high = middle;
          else low = middle + 1;
        }
        s ^= low;
      }
      return s;
    },
  ),
  '`equal`': free(
    (a, b) => +kit.equal(a, b),
    (a, b) => +a.every((x, i) => x === b[i]),
  ),
  '`mapInPlace`': freeWrite(
    (a) => (kit.mapInPlace(a, (x) => x & 7), a.at(-1)),
    (a) => (a.forEach((x, i) => (a[i] = x & 7)), a.at(-1)),
  ),
  '`rotate`': freeWrite(
    (a, _b, n) => (kit.rotate(a, n >> 1), a.at(-1)),
    (a, _b, n) => {
      for (const x of a.splice(0, n >> 1)) a.push(x);
      return a.at(-1);
    },
  ),
  '`chunks`': free(
    (a) => {
      let s = 0;
      for (const chunk of kit.chunks(a, 10)) s ^= chunk.front();
      return s;
    },
    (a, _b, n) => {
      let s = 0;
      for (let i = 0; i < n; i += 10) s ^= a.slice(i, i + 10)[0];
      return s;
    },
  ),
  '`compact`': shortening(
    (a) => (kit.compact(a), a.length),
    (a) => a.filter((x, i) => i === 0 || x !== a[i - 1]).length,
  ),
  '`dedupe`': shortening(
    (a) => (kit.dedupe(a), a.length),
    (a) => [...new Set(a)].length,
  ),
};
