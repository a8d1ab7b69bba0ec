// Short batches must not allocate a temporary typed array.
import { TypedFormat } from '../../src/engines/typed/typed-format';
import { callsIn } from '../support/calls';
import { TYPED_KINDS } from '../support/engines';
import { expectSameItems } from '../support/helpers';

describe.each(TYPED_KINDS)('$kind', ({ Engine, Native, item }) => {
  test('a short batch makes no typed array, and nor does an empty engine', () => {
    const [array, source] = [new Engine([], { capacity: 99 }), Native.of(item(1), item(2))];
    const edit = () => [
      array.append(source),
      array.append([item(3)]),
      array.insertSequence(1, source),
      array.extend(2),
      array.insert(0, item(4)),
      new Engine(),
    ];
    expect(callsIn(edit, [TypedFormat.prototype, 'allocate'])).toEqual({});
    expectSameItems(array, [4, 1, 1, 2, 2, 3, 0, 0].map(item));
  });
});
