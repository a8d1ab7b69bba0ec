import * as kit from 'slicekit';

test.each([null, undefined, {}, Symbol()])('a tuple with the part %p can be found again', (part) => {
  const map = new kit.SortedMap<unknown[], number>([[['ann', 1], 0]]).set(['bob', part], 1);
  expect([map.get(['bob', part]), map.countWithin({ prefix: ['bob', part] })]).toEqual([1, 1]);
  expect(() => map.set(['bob', 5], 2)).toThrow('have no natural order');
  expect([map.delete(['bob', part]), map.size, kit.naturalOrder([[part], 1], [[part], 2])]).toEqual([true, 1, -1]);
});
