// Joins built ES modules into one script, each in a scope of its own. One file loads several times faster than a
// hundred. Its imports also become constants, which V8 folds into the code instead of loading and checking them on every
// use: a checked `get` is a quarter faster. It handles only what our source has: named imports and exports, no cycles.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** Returns the script, and for each export of `entry` its name and an expression for its value. */
export function link(entry) {
  const variables = new Map();
  const scopes = [];

  function parse(path) {
    const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
    const bindings = ({ moduleSpecifier }, elements) =>
      elements.map(({ name, propertyName = name }) => {
        const variable = include(posix.join(posix.dirname(path), moduleSpecifier.text));
        return [name.text, `${variable}.${propertyName.text}`];
      });
    const lines = [];
    const exported = [];
    for (const statement of file.statements) {
      if (ts.isImportDeclaration(statement)) {
        const imported = bindings(statement, statement.importClause.namedBindings.elements);
        lines.push(...imported.map(([name, value]) => `const ${name} = ${value};`));
      } else if (ts.isExportDeclaration(statement)) {
        exported.push(...bindings(statement, statement.exportClause.elements));
      } else {
        const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
        lines.push(text.replace(/^export /, ''));
        const declared = text.startsWith('export ') ? (statement.declarationList?.declarations ?? [statement]) : [];
        exported.push(...declared.map(({ name }) => [name.text, name.text]));
      }
    }
    return { lines, exported };
  }

  function include(path) {
    if (!variables.has(path)) {
      variables.set(path, undefined);
      const { lines, exported } = parse(path);
      const variable = `$${posix.relative('dist/esm', path).replace(/\W/g, '_')}`;
      const result = exported.map(([name, value]) => (name === value ? name : `${name}: ${value}`));
      scopes.push(
        `const ${variable} = /* @__PURE__ */ (function () {\n${lines.join('\n')}\nreturn { ${result.join(', ')} };\n})();`,
      );
      variables.set(path, variable);
    }
    if (variables.get(path) === undefined) throw new Error(`${path} is part of a cycle of imports`);
    return variables.get(path);
  }

  const { exported } = parse(entry);
  return { code: scopes.join('\n\n'), exported };
}
