// One JavaScript module from the compiler's output: its top-level names, and a list of edits to its text. The edits are
// applied only by `toString`, so the syntax tree and all positions always describe the original text.
const { posix } = require('node:path');
const ts = require('typescript');
const { isCallOf } = require('./syntax.cjs');

class CompiledModule {
  /**
   * Maps each top-level name to its binding, `{ path, name }`: the module that declares it, and its name there. After
   * `import { a as b } from './x.js'` in `dist/y.js`, the binding of `b` is `{ path: 'dist/x.js', name: 'a' }`.
   */
  bindings = new Map();
  /** Maps the name of each top-level class to its declaration. */
  classes = new Map();
  #exportedNames = new Set();
  /** Each edit is `{ begin, end, text }`. Edits must not overlap. Insertions at one position keep their order. */
  #edits = [];

  constructor(path, text) {
    this.path = path;
    this.file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    for (const statement of this.file.statements) {
      if (ts.isImportDeclaration(statement)) this.#recordImports(statement);
      else this.#recordDeclarations(statement);
    }
  }

  /** Only named imports are supported, because the source has no default or namespace imports. */
  #recordImports(statement) {
    const path = posix.join(posix.dirname(this.path), statement.moduleSpecifier.text);
    for (const { name: localName, propertyName } of statement.importClause?.namedBindings.elements ?? []) {
      this.bindings.set(localName.text, { path, name: (propertyName ?? localName).text });
    }
  }

  #recordDeclarations(statement) {
    const isExported = statement.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword;
    // A variable statement has a list of declarations. A function or a class is itself the declaration.
    const declarations = statement.declarationList?.declarations ?? (statement.name ? [statement] : []);
    for (const { name } of declarations) {
      this.bindings.set(name.text, { path: this.path, name: name.text });
      if (isExported) this.#exportedNames.add(name.text);
    }
    if (ts.isClassDeclaration(statement)) this.classes.set(statement.name.text, statement);
  }

  /** The top-level statements that call a function whose name matches the regular expression `namePattern`. */
  topLevelCalls(namePattern) {
    const expressions = this.file.statements.map(({ expression }) => expression);
    return expressions.filter((node) => node && isCallOf(node, namePattern));
  }

  /** Replaces the range `[begin, end)` of the original text. */
  replace(begin, end, text) {
    this.#edits.push({ begin, end, text });
  }

  insert(position, text) {
    this.replace(position, position, text);
  }

  appendStatement(text) {
    this.insert(this.file.end, `${text}\n`);
  }

  /** Exports the top-level `name`, unless it is exported already. */
  ensureExported(name) {
    if (this.#exportedNames.has(name)) return;
    this.#exportedNames.add(name);
    this.appendStatement(`export { ${name} };`);
  }

  /** Imports a binding of another module as `localName`. */
  addImport(localName, { path, name }) {
    const relativePath = posix.relative(posix.dirname(this.path), path);
    const specifier = relativePath.startsWith('.') ? relativePath : `./${relativePath}`;
    const clause = name === localName ? name : `${name} as ${localName}`;
    this.insert(0, `import { ${clause} } from '${specifier}';\n`);
  }

  /** The text of the module with all edits applied. */
  toString() {
    const original = this.file.text;
    let result = '';
    let position = 0;
    for (const { begin, end, text } of this.#edits.toSorted((a, b) => a.begin - b.begin)) {
      if (begin < position) throw new Error(`${this.path}: two of the build's edits overlap`);
      result += original.slice(position, begin) + text;
      position = end;
    }
    return result + original.slice(position);
  }
}

module.exports = { CompiledModule };
