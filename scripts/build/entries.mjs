// Every run-time export has an entry point of its own, such as `slicekit/SortedMap`. It keeps a bundle small where the
// bundler cannot remove unused code: with `require`, and in Metro. The build writes the files, and
// scripts/generate-exports.mjs lists them in package.json.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** Returns the `name` of each export of src/index.ts that is not a type, with the `path` of its module. */
export function runtimeExports() {
  const { statements } = ts.createSourceFile('index.ts', readFileSync('src/index.ts', 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter((statement) => !statement.isTypeOnly)
    .flatMap(({ exportClause, moduleSpecifier }) =>
      exportClause.elements
        .filter((element) => !element.isTypeOnly)
        .map(({ name }) => ({ name: name.text, path: posix.normalize(moduleSpecifier.text) })),
    );
}
