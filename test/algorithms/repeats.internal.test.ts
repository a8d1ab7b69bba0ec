// `dedupe` must not hash small integers.
import * as kit from 'slicekit';
import { KeySet } from '../../src/structures/hashing/key-set';
import { callsIn } from '../support/calls';

test('dedupe hashes no small integer', () => {
  expect(callsIn(() => kit.dedupe([5, 95, 96]), [KeySet.prototype, 'addHashed'])).toEqual({ addHashed: 1 });
});
