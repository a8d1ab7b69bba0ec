// Type-checks types.check.ts, which holds the assertions about the public types.
import { typeErrors } from '../support/compiler';

test('the hierarchy is assignable as drawn, and item types are inferred', () => {
  expect(typeErrors(['test/interfaces/types.check.ts'])).toEqual([]);
});
