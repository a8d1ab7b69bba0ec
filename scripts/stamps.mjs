// Makes the text of a stamped file from real source files. See src/base/specialize.ts for why there are copies.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** One generated file. It collects the imports of the sources that it copies from, and keeps those that it uses. */
export class Stamp {
  #imports = new Map();
  #origins = new Set();

  constructor(path) {
    this.path = path;
  }

  #read(path) {
    const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
    this.#origins.add(path);
    for (const statement of file.statements) {
      if (ts.isImportDeclaration(statement)) {
        const from = posix.join(posix.dirname(path), statement.moduleSpecifier.text);
        for (const { name } of statement.importClause.namedBindings.elements) this.#imports.set(name.text, from);
      } else {
        for (const { name } of statement.declarationList?.declarations ?? [statement]) this.import(name.text, path);
      }
    }
    return file;
  }

  import(name, path) {
    this.#imports.set(name, path.replace(/\.ts$/, '.js'));
  }

  /** The functions and classes that `path` declares, as `{ name, text }`. */
  declarations(path) {
    const file = this.#read(path);
    return file.statements
      .filter((statement) => ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
      .map((node) => ({ name: node.name.text, text: print(node, file).replace(/^export /, '') }));
  }

  /** The members of a class that stand between `// #region stamped` and `// #endregion`, by name. */
  members(path, className) {
    const file = this.#read(path);
    const node = file.statements.find((one) => ts.isClassDeclaration(one) && one.name.text === className);
    const [begin, end] = ['// #region stamped', '// #endregion'].map((mark) => file.text.indexOf(mark, node.pos));
    if (begin < 0 || end > node.end) throw new Error(`${className} in ${path} has no stamped region`);
    const members = new Map();
    for (const member of node.members.filter((one) => one.getStart() > begin && one.end < end)) {
      const name = member.name?.getText() ?? 'constructor';
      members.set(name, `${members.get(name) ?? ''}${print(member, file)}\n`);
    }
    return members;
  }

  /** The whole file. It is not type-checked again: its sources are, and its classes only carry methods. */
  finish(body) {
    const file = ts.createSourceFile(this.path, body, ts.ScriptTarget.Latest, true);
    const own = new Set(
      file.statements.flatMap((one) => one.declarationList?.declarations ?? one).map((one) => one.name?.text),
    );
    const used = new Map();
    const visit = (node, isType) => {
      if (ts.isIdentifier(node) && node.parent.name !== node && this.#imports.has(node.text) && !own.has(node.text)) {
        used.set(node.text, isType && used.get(node.text) !== false);
      }
      const entersType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
      ts.forEachChild(node, (child) => visit(child, isType || entersType));
    };
    visit(file, false);
    const byModule = new Map();
    for (const [name, isType] of [...used].sort()) {
      const from = posix.relative(posix.dirname(this.path), this.#imports.get(name)).replace(/^(?!\.)/, './');
      byModule.set(from, [...(byModule.get(from) ?? []), isType ? `type ${name}` : name]);
    }
    const imports = [...byModule].sort().map(([from, names]) => `import { ${names.join(', ')} } from '${from}';`);
    return `${header([...this.#origins])}// @ts-nocheck\n${imports.join('\n')}\n\n${body}`;
  }
}

export function header(origins) {
  return `// Generated: do not edit. Change the source, then run \`npm run generate\`.\n${origins.map((path) => `//   ${path}\n`).join('')}`;
}

function print(node, file) {
  return printer.printNode(ts.EmitHint.Unspecified, node, file);
}
