/** An object or module, and the names of some of its functions. */
export type Watched = [owner: object, ...names: string[]];

/** How often `work` calls each watched function. Those that it never calls are left out. */
export function callsIn(work: () => unknown, ...watched: Watched[]) {
  const counts: Record<string, number> = {};
  const undos: (() => unknown)[] = [];
  try {
    for (const [owner, ...names] of watched as any[]) {
      for (const name of names) {
        const original = owner[name];
        if (typeof original !== 'function') throw new TypeError(`there is no function ${name} to watch`);
        undos.push(Object.hasOwn(owner, name) ? () => (owner[name] = original) : () => delete owner[name]);
        // A Jest spy would also keep every argument, which is slow.
        owner[name] = function (...args: unknown[]) {
          counts[name] = (counts[name] ?? 0) + 1;
          return original.apply(this, args);
        };
      }
    }
    work();
  } finally {
    for (const undo of undos) undo();
  }
  return counts;
}

/** A stand-in for `items` that counts the reads of its indices, and every write. */
export function metered<A extends object>(items: A) {
  const meter = { reads: 0, writes: 0, items };
  const isIndex = (key: PropertyKey) => typeof key === 'string' && /^-?\d+$/.test(key);
  meter.items = new Proxy(items, {
    get: (target, key) => ((meter.reads += +isIndex(key)), Reflect.get(target, key)),
    set: (target, key, value) => (meter.writes++, Reflect.set(target, key, value)),
  });
  return meter;
}

/** A comparator that counts its calls. */
export function counted<T>(compare: (a: T, b: T) => number) {
  const counter = {
    calls: 0,
    compare: (a: T, b: T) => (counter.calls++, compare(a, b)),
    /** How many calls `work` makes. */
    during(work: () => unknown) {
      const before = counter.calls;
      work();
      return counter.calls - before;
    },
  };
  return counter;
}
