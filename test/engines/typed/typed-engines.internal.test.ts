// What a typed engine does when its allocation fails.
import * as kit from 'slicekit';
import { TypedFormat } from '../../../src/engines/typed/typed-format';

test('a failed allocation is a CapacityError', () => {
  const cause = new RangeError('Array buffer allocation failed');
  function ScarceArray(length: number) {
    if (length > 8) throw cause;
    return new Int8Array(length);
  }
  const allocate = () => new TypedFormat<number>(ScarceArray as any, true).allocate('reserve', 9);
  expect(allocate).toThrow(kit.CapacityError);
  expect(allocate).toThrow(
    expect.objectContaining({ message: 'reserve: could not allocate 9 items of ScarceArray', cause }),
  );
});
