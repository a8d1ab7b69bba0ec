import { LANE } from '../access/protocol.js';
import { OTHER_LANE } from '../core/v8/lanes.js';

/** The class that was specialized, as opposed to a user's subclass of it. */
export const STOCK: unique symbol = /* @__PURE__ */ Symbol();

/** The methods that an operation goes round when it works on the storage itself. */
const BYPASSED = ['len', 'get', 'set', 'swap', 'toArray', 'filter', 'readItem', 'writeItem'];

interface Class {
  readonly prototype: object;
}

/**
 * Marks `target` as one of our classes, and gives it a lane. The build also gives such a class its own text of the
 * methods that it inherits, which changes only its speed; see `scripts/build/specialize.cjs`.
 */
export function specialize(target: Class, lane: number = OTHER_LANE): void {
  Object.defineProperties(target.prototype, { [LANE]: { value: lane }, [STOCK]: { value: target } });
}

/** Gives `target` those methods of the `mixins` that it does not define itself. */
export function mixIn(target: Class, ...mixins: Class[]): void {
  for (const { prototype } of mixins) {
    for (const key of Reflect.ownKeys(prototype)) {
      const method = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
      if (!Object.hasOwn(target.prototype, key)) Object.defineProperty(target.prototype, key, method);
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
