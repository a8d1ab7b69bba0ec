/** Node's hook for `console.log`, reached without importing anything from Node. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  /** Chai and Vitest call the same hook, but pass their printer here. */
  inspect?: Inspect;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The containers being printed. The runtime sees only fresh copies of their items, so it cannot notice a cycle. */
const inProgress: Set<object> = /* @__PURE__ */ new Set();

function printOnce(container: object, onCycle: string, print: () => string): string {
  if (inProgress.has(container)) return onCycle;
  inProgress.add(container);
  try {
    return print();
  } finally {
    inProgress.delete(container);
  }
}

export function joinContainer(container: { toArray(): unknown[] }): string {
  return printOnce(container, '', () => container.toArray().join());
}

export function inspectContainer(
  container: Iterable<unknown>,
  length: number,
  depth: number | null,
  options: InspectOptions = {},
  inspect: Inspect = options.inspect ?? String,
): string {
  const name = container.constructor.name;
  if (depth !== null && depth < 0) return `[${name}]`;
  return printOnce(container, '[Circular]', () => {
    const title = `${name}(${length})`;
    const shown: unknown[] = [];
    try {
      // Node reads one item more than it shows, to align the columns.
      for (const item of container) if (shown.push(item) > (options.maxArrayLength ?? Infinity)) break;
    } catch (error) {
      // Logging a stale view is how one debugs it.
      return `${title} <${error}>`;
    }
    shown.length = length;
    return `${title} ${inspect(shown, { ...options, depth })}`;
  });
}
