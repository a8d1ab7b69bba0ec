// Callbacks that edit their own array at random: the call may be refused, but no item is lost or duplicated.
import * as kit from 'slicekit';
import { ENGINES } from '../support/engines';
import { ascending } from '../support/helpers';
import { reentrantScenario } from '../support/reentrancy';

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test.each(ENGINES)('%s keeps each item exactly once', (_, make) => {
    const { below, fresh, hooked, adding, removed, hookedIterable, play } = reentrantScenario(seed);
    let zeros: number[] = [];
    const array = make([], { growth: hooked((capacity) => capacity + 1), zero: hooked(() => zeros.pop()) });
    const compare = hooked(ascending);
    const key = hooked((item: number) => item % 10);
    adding(60, (items) => array.append(items));
    const push = () => adding(1, ([item]) => array.push(item));
    const actions = [
      () => (array.shrink(), push()),
      () => (array.shrink(), adding(1, ([item]) => array.pushFront(item))),
      () => adding(3, (items) => array.insertSequence(below(array.len()), hookedIterable(items))),
      () => adding(2, (items) => ((zeros = [...items]), array.expand(below(array.len()), 2))),
      () => array.filter(hooked(() => true)),
      () => array.forEach(key),
      () => kit.sort(array, compare),
      () => kit.sortBy(array, [key, { key: Number, compare }]),
      () => kit.sortedIndices(array, key),
      () => kit.selectNth(array, 0, compare),
      () => kit.partition(array, key),
      () => kit.nextPermutation(array, compare),
      () =>
        kit.shuffle(
          array,
          hooked(() => below(100) / 100),
        ),
      () =>
        kit.compact(
          array,
          hooked(() => false),
        ),
      () => kit.dedupe(array, hooked(fresh)),
      () => [kit.min(array, compare), kit.maxBy(array, key), kit.lowerBound(array, 5, compare)],
    ];
    play(() => array.toArray(), actions, [
      push,
      () => removed(array.pop()),
      () => (removed(array.popFront()), push()),
      () => array.push(array.popFront()),
      () => array.reverse(),
      () => array.reserve(array.len() + 50),
      () => array.shrink(),
    ]);
  });
});
