// Code that all engines share meets so many shapes that V8 stops inlining its calls, and runs 10 to 30 times slower.
// Only separate source text gets its own type feedback. So `scripts/generate-stamps.mjs` copies the members between
// `#region stamped` and `#endregion` once per engine, and each engine puts its copies in place of what it inherits.
import { LANE } from '../core/protocol.js';

/** The class that was specialized, as opposed to a user's subclass of it. */
const STOCK: unique symbol = /* @__PURE__ */ Symbol();

/** The methods that an operation goes round when it works on the storage itself. */
const BYPASSED = ['len', 'get', 'set', 'swap', 'toArray', 'filter', 'readItem', 'writeItem'];

interface Class {
  readonly prototype: object;
}

/** Gives `target` a lane, and those methods of the `copies` that it does not define itself. */
export function specialize(target: Class, lane: number, ...copies: Class[]): void {
  const { prototype } = target;
  Object.defineProperties(prototype, { [LANE]: { value: lane }, [STOCK]: { value: target } });
  for (const copy of copies) {
    for (const key of Reflect.ownKeys(copy.prototype)) {
      if (Object.hasOwn(prototype, key)) continue;
      Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(copy.prototype, key) as PropertyDescriptor);
    }
  }
}

/** Whether this is one of our classes, or a subclass that leaves alone how its items are read and written. */
export function isStock(container: object): boolean {
  const stock = (container as { [STOCK]?: Class })[STOCK];
  return container.constructor === stock || (!!stock && overridesNothing(container, stock.prototype));
}

function overridesNothing(container: object, prototype: object): boolean {
  return BYPASSED.every((name) => container[name as keyof object] === prototype[name as keyof object]);
}
