// How containers appear in `toString()`, in `console.log` and in the messages of test runners.

/** Node's hook for `console.log`, reached without importing anything from Node. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  /** Chai and Vitest call the same hook, but pass their printer here. */
  inspect?: Inspect;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/**
 * The containers that are being printed. The runtime cannot detect a cycle itself, because it sees only a new copy of
 * the items each time.
 */
const inProgress: Set<object> = /* @__PURE__ */ new Set();

/** Returns `print()`, or `onCycle` if `container` is already being printed further up the stack. */
function printOnce(container: object, onCycle: string, print: () => string): string {
  if (inProgress.has(container)) return onCycle;
  inProgress.add(container);
  try {
    return print();
  } finally {
    inProgress.delete(container);
  }
}

/** Implements `toString()`. As in a native array, a container that contains itself appears there as empty text. */
export function joinContainer(container: { toArray(): unknown[] }): string {
  return printOnce(container, '', () => container.toArray().join());
}

/** Implements the {@link INSPECT} hook. The result looks like `Stack(2) [ 1, 2 ]`. */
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
      for (const item of container) {
        shown.push(item);
        if (shown.length > (options.maxArrayLength ?? Infinity)) break;
      }
    } catch (error) {
      // Printing must not throw, because people log a stale view in order to debug it.
      return `${title} <${error}>`;
    }
    // The full length lets the printer say how many more items there are.
    shown.length = length;
    return `${title} ${inspect(shown, { ...options, depth })}`;
  });
}
