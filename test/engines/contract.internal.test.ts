// Every engine against a plain array, with random sequences of the calls that the conformance kit models.
import fc from 'fast-check';
import { assertItems } from '../../src/testing/assertions';
import { ACCESSES, checkCall, EDITS, payloadOf, pickPlace } from '../../src/testing/model';
import { LONG_SUITE_ORDERED_ENGINES, UNORDERED_ENGINES } from '../support/engines';
import { check } from '../support/helpers';

describe.each([...UNORDERED_ENGINES, ...LONG_SUITE_ORDERED_ENGINES])('%s', (_, make) => {
  const item = fc.nat(100).map((value) => make([value]).get(0));
  const items = fc.array(item, { maxLength: 60, size: 'max' });
  const fraction = fc.nat(999).map((thousandths) => thousandths / 1000);
  const steps = (operations: typeof EDITS) =>
    fc.array(fc.tuple(fc.constantFrom(...operations), fraction, fraction, item, items), { maxLength: 30, size: 'max' });

  test.each([
    ['an array', [...ACCESSES, ...EDITS], (start: any[]) => make(start)],
    ['a view', ACCESSES, (start: any[]) => make([1, ...start, 2]).slice(1, start.length + 1)],
  ])('any calls on %s match a plain array', (_, operations, create) => {
    check(
      fc.property(items, steps(operations), (start, calls) => {
        const model = [...start];
        const array = create(start);
        const sample = { array, expect: (what: string) => assertItems(what, array, model) };
        for (const [operation, first, second, one, many] of calls) {
          const place = pickPlace(operation.place, model.length, first, second);
          if (place) checkCall(sample, model, operation, [...place, ...payloadOf(operation.payload, one, many)]);
        }
      }),
      15,
    );
  });
});
