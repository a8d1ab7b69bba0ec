// Turns names in backticks into links, on the first page and in the guides.
//
//   `SortedMap`, `sortBy`    An export links to its page.
//   `OrderedArray.sort`      A name with its class or interface links to that method.
//   `sort(array, compare)`   A call whose first argument is `array` or `queue` links to the function.
//   `sort`                   A name that is both a function and a method is not linked, except in a table whose heading
//                            or first cell of the row names a class or interface with that method.
//   `examples/gap-buffer.ts` An example links to its page.
//
// Another library's names are not linked. They are the names after a possessive ("lodash's") or after "native",
// "built-in" or "global", and those in a "Coming from" guide's table to the left of slicekit's column.
import { ReflectionKind } from 'typedoc';
import { exportsOf, findByPath, guidesOf, memberOf, membersOf, textOf } from './reflections.mjs';

const FOREIGN_PREFIX = /(\b(?!slicekit)\w+'s|\bnative|\bbuilt-in|\bglobal)\s+$/i;
/** Matches the title of slicekit's column in a table: the word "slicekit", or a class name in backticks. */
const SLICEKIT_COLUMN_TITLE = /slicekit|^`[A-Z]\w+`$/;
/** Matches the start of a line if what follows is inside a `#` heading, or inside the `[text]` of a link. */
const HEADING_OR_LINK = /^#.*$|\[[^\]]*$/;

export function linkNamesInGuides(project) {
  const guides = guidesOf(project);
  const exported = exportsOf(project);
  const methods = new Set(membersOf(project).flatMap((one) => (one.kindOf(ReflectionKind.Method) ? one.name : [])));
  const examples = new Map(guides.filter(({ name }) => name.startsWith('examples/')).map((page) => [page.name, page]));
  for (const { name, content } of [{ name: project.name, content: project.readme }, ...guides]) {
    const original = [...content];
    original.forEach((part, index) => {
      const code = part.kind === 'code' && /^`([^`]+)`$/.exec(part.text)?.[1];
      if (!code) return;
      const before = textOf(original.slice(0, index));
      if (HEADING_OR_LINK.test(before.split('\n').at(-1))) return;
      const cell = tableCellAt(before);
      const isForeign =
        FOREIGN_PREFIX.test(before.slice(-40)) || (cell && name.startsWith('Coming from') && isForeignColumn(cell));
      const target = examples.get(code) ?? (isForeign ? undefined : targetOf(code, cell, exported, methods));
      if (target) content[index] = { kind: 'inline-tag', tag: '@linkcode', text: code, target };
    });
  }
}

function targetOf(code, cell, exported, methods) {
  const called = /^(\w+)\((?:array|queue)(, [\w\s,+-]+)?\)$/.exec(code)?.[1];
  if (called) return exported.get(called);
  if (!/^\w+(\.\w+)?$/.test(code)) return undefined;
  const isFunctionAndMethod = exported.has(code) && methods.has(code);
  if (!isFunctionAndMethod) return findByPath(exported, code);
  const owners = cell
    ? [cell.rowLabel, cell.headings[cell.column], ...cell.headings].map((text) => /^`(\w+)`$/.exec(text)?.[1])
    : [];
  return owners.map((owner) => memberOf(exported.get(owner), code)).find(Boolean);
}

/** Describes the table cell in which the Markdown text `before` ends, or returns `undefined` outside a table. */
function tableCellAt(before) {
  const lines = before.split('\n');
  const rows = lines.slice(lines.findLastIndex((line) => !line.startsWith('|')) + 1).map(cellsOf);
  if (rows.length === 0) return undefined;
  return { headings: rows[0], rowLabel: rows.at(-1)[0], column: rows.at(-1).length - 1 };
}

function cellsOf(row) {
  const [, ...cells] = row.split(/(?<!\\)\|/);
  return cells.map((cell) => cell.trim());
}

function isForeignColumn({ headings, column }) {
  return column < headings.findIndex((heading) => SLICEKIT_COLUMN_TITLE.test(heading));
}
