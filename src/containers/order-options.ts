import { checkFunction, checkOptions } from '../core/checks.js';
import { naturalOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { OrderOptions } from '../interfaces/options.js';

export function comparatorOf<T>(options: OrderOptions<T> = {}): Comparator<T> {
  checkOptions('constructor', options);
  const { compare = naturalOrder } = options;
  checkFunction('constructor', 'compare', compare);
  return compare;
}
