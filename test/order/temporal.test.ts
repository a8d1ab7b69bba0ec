// The natural order of Temporal values. CI also tries the native Temporal, in the runtimes that have it.
import { Temporal } from '@js-temporal/polyfill';
import * as kit from 'slicekit';
import { counting, scrambled } from '../support/helpers';

const day = (offset: number) => Temporal.PlainDate.from('2026-01-01').add({ days: offset });

const TYPES = Object.entries<(offset: number) => unknown>({
  PlainDate: day,
  PlainTime: (offset) => Temporal.PlainTime.from('00:00').add({ minutes: offset }),
  PlainDateTime: (offset) => day(offset).toPlainDateTime(),
  PlainYearMonth: (offset) => day(0).add({ months: offset }).toPlainYearMonth(),
  Instant: (offset) => Temporal.Instant.fromEpochMilliseconds(offset),
  ZonedDateTime: (offset) => Temporal.Instant.fromEpochMilliseconds(offset).toZonedDateTimeISO('UTC'),
  Duration: (offset) => Temporal.Duration.from({ minutes: offset }),
});

test.each(TYPES)('%s values are ordered by their own compare', (_, make) => {
  expect([0, 1, 2].map((offset) => kit.naturalOrder(make(offset), make(1)))).toEqual([-1, 0, 1]);
  const compare = kit.byKey(make);
  expect([kit.toSortedBy(scrambled(70), make), kit.toSorted(scrambled(70), compare)]).toEqual([
    counting(70),
    counting(70),
  ]);
});

test('two different types are refused', () => {
  for (const [name, make] of TYPES) {
    const others = TYPES.filter(([other]) => other !== name).map(([, makeOther]) => makeOther(0));
    for (const other of [...others, new Date(0), '2026-01-01', null]) {
      expect(() => kit.naturalOrder(make(0), other)).toThrow('have no natural order');
      expect(() => kit.naturalOrder(other, make(0))).toThrow('have no natural order');
    }
  }
});

test('a type without compare has no order, and neither has another class with one', () => {
  const monthDay = day(0).toPlainMonthDay();
  expect(() => kit.naturalOrder(monthDay, monthDay)).toThrow('have no natural order');
  expect(() => kit.naturalOrder(Buffer.of(1), Buffer.of(2))).toThrow('have no natural order');
});

test('they work as the keys of containers, and inside tuples', () => {
  const map = new kit.SortedMap([
    [day(9), 'b'],
    [day(1), 'a'],
    [day(9), 'c'],
  ]);
  expect([[...map.values()], map.floor(day(5))?.[1]]).toEqual([['a', 'c'], 'a']);
  expect(kit.naturalOrder([day(1), 2], [day(1), 1])).toBe(1);
});

test('selectNth changes nothing if a comparison throws late', () => {
  const durations = scrambled(100).map((minutes) => Temporal.Duration.from({ minutes }));
  const before = [...durations];
  const { compare } = Temporal.Duration;
  let calls = 0;
  const spy = jest.spyOn(Temporal.Duration, 'compare').mockImplementation((a, b) => {
    if (++calls > 125) throw new RangeError('needs relativeTo');
    return compare(a, b);
  });
  expect(() => kit.selectNth(durations, 50)).toThrow('needs relativeTo');
  spy.mockRestore();
  expect(durations.every((duration, i) => duration === before[i])).toBe(true);
});
