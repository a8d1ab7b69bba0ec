// Every `ts` block in the README, the guides and the doc comments is type-checked and run.
// `value; // => expected` and `call(); // throws Name: message` are asserted.
import { readdirSync, readFileSync } from 'node:fs';
import * as kit from 'slicekit';
import * as testing from 'slicekit/testing';
import ts from 'typescript';
import { typeErrors } from './support/compiler';

const filesIn = (folder: string, ending: string, recursive: boolean) =>
  (readdirSync(folder, { recursive }) as string[])
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const TYPES = [...readFileSync('src/index.ts', 'utf8').matchAll(/export type \{([^}]+)\}/g)].flatMap(([, names]) =>
  names.match(/\w+/g)!,
);

/** A block without imports of its own sees every export. */
const IMPORTS = `import { ${Object.keys(kit)} } from 'slicekit';
import { ${Object.keys(testing)} } from 'slicekit/testing';
import type { ${TYPES.filter((name) => name !== 'Array')} } from 'slicekit';\n`;

const examples = ['README.md', ...filesIn('docs', '.md', false), ...filesIn('src', '.ts', true)].flatMap((path) => {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(/```ts\n([\s\S]*?)```/g)].map((match) => {
    const code = path.endsWith('.ts') ? match[1].replace(/^ *\* ?/gm, '') : match[1];
    const line = text.slice(0, match.index).split('\n').length;
    return { name: `${path}:${line}`, code: /^import /m.test(code) ? code : IMPORTS + code };
  });
});

const MARKER = /\/\/ (=>|throws) (.*)/g;

/** Turns each statement that has a marker after it into an assertion. */
function withAssertions(code: string) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const [, kind, expected] = new RegExp(`^ ${MARKER.source}`).exec(code.slice(statement.end)) ?? [];
    if (!kind || !ts.isExpressionStatement(statement)) return statement.getText();
    const expression = statement.expression.getText();
    return kind === '=>'
      ? `expect(${expression}).toStrictEqual(${expected});`
      : `expect(errorOf(() => ${expression})).toBe(${JSON.stringify(expected)});`;
  });
  return ts.transpile(lines.join('\n'), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
}

function errorOf(call: () => unknown) {
  try {
    return `no error, but ${call()}`;
  } catch (error) {
    return String(error);
  }
}

test('every example type-checks', () => {
  const files = examples.map(({ name, code }) => [`test/${name.replace(/\W/g, '-')}.ts`, code]);
  expect(files.length).toBeGreaterThan(50);
  expect(typeErrors([], Object.fromEntries(files))).toEqual([]);
});

test('no example escapes by lacking a fence', () => {
  for (const path of filesIn('src', '.ts', true))
    expect(readFileSync(path, 'utf8')).not.toMatch(/@example\n(?! *\* ```ts\n)/);
});

test.each(examples)('$name', ({ code }) => {
  expect.assertions(code.match(MARKER)?.length ?? 0);
  new Function('require', 'exports', 'expect', 'errorOf', withAssertions(code))(require, {}, expect, errorOf);
});
