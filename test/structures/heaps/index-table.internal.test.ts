// IndexTable, as a plain array and in pages.
import { IndexTable } from '../../../src/structures/heaps/index-table';
import { counting } from '../../support/helpers';

const PAGE = 4096;
/** The ids at both ends of the first three pages. */
const IDS = [0, PAGE - 1, PAGE, 2 * PAGE - 1, 2 * PAGE, 3 * PAGE - 1];

/** The pairs of an id and its index, for the ids that have an index. */
const entriesOf = (table: IndexTable) =>
  counting(table.length)
    .map((id) => [id, table.get(id)])
    .filter(([, index]) => index !== -1);

test.each(counting(IDS.length + 1))('it keeps its entries if it switches to pages after %i of them', (switchAt) => {
  const table = new IndexTable();
  IDS.forEach((id, index) => {
    if (index >= switchAt) table.switchToPages();
    table.grow(id + 1);
    table.set(id, index);
  });
  table.grow(1);
  const copy = table.clone();
  copy.set(PAGE, -1);
  const entries = IDS.map((id, index) => [id, index]);
  expect([entriesOf(table), entriesOf(copy)]).toEqual([entries, entries.filter(([id]) => id !== PAGE)]);
});

test('a page is created by the first write to it, and not by growing, reading or cloning', () => {
  const table = new IndexTable();
  table.switchToPages();
  table.grow(3 * PAGE);
  table.set(PAGE, 2 ** 26);
  expect(entriesOf(table)).toEqual([[PAGE, 2 ** 26]]);
  expect((table.clone() as any).pages.map(Boolean)).toEqual([false, true, false]);
});
