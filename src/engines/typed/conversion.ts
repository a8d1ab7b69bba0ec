// Storing an object in a typed array calls its `valueOf`, which may reallocate or resize the engine. So an engine
// converts such an item first, and looks at its storage only afterwards.
import { asSource, LENGTH } from '../../access/protocol.js';
import { asEngine, FORMAT } from '../../base/edits.js';
import { checkSameLength } from '../../core/checks.js';

/** Returns `item` as `array` would store it. It throws if the conversion changed the length of the array. */
export function convertedItem<T>(array: Iterable<T>, item: T): T {
  const source = asSource(array);
  const length = source[LENGTH]('set');
  const converted = asEngine(array)[FORMAT]().single('set', item)[0];
  checkSameLength('set', length, source[LENGTH]('set'));
  return converted;
}
