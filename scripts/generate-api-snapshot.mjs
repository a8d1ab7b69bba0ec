// Writes test/api.snapshot.txt, so that any change to the public types shows up in a diff. The snapshot lists the
// exports of each entry point, followed by every declaration that those exports refer to, directly or indirectly.
// It is made from the declaration files in dist/, so build first. Comments and private members are left out.
import ts from 'typescript';
import { generate } from './generate.mjs';

const entryPoints = { slicekit: 'dist/types/index.d.ts', 'slicekit/testing': 'dist/types/testing/index.d.ts' };
const program = ts.createProgram(Object.values(entryPoints), {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** The `{ name, text }` of each top-level statement that has been collected, keyed by its syntax node. */
const collected = new Map();

/** Prints a statement without its `export` and `declare` keywords, and without private members. */
function printStatement(statement) {
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^(export )?(declare )?/, '').replace(/^ *private .*\n/gm, '');
}

/** Collects the top-level declarations of a symbol, and then everything that those declarations refer to. */
function collectSymbol(symbol) {
  // An import or a re-export is an alias of the declared symbol.
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  for (const declaration of target.declarations ?? []) {
    // A variable's declaration is inside a declaration list, which is inside the statement.
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const file = statement.getSourceFile();
    const isTopLevel = statement.parent === file;
    if (!isTopLevel || program.isSourceFileDefaultLibrary(file) || collected.has(statement)) continue;
    collected.set(statement, { name: target.name, text: printStatement(statement) });
    collectReferences(statement);
  }
}

function collectReferences(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) collectSymbol(symbol);
  ts.forEachChild(node, collectReferences);
}

const exportLists = Object.entries(entryPoints).map(([name, path]) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  exported.forEach(collectSymbol);
  const lines = exported.map((symbol) => `    ${symbol.name}`).sort();
  return [`${name} exports:`, ...lines].join('\n');
});
const declarations = [...collected.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text);

await generate({ 'test/api.snapshot.txt': [...exportLists, ...declarations].join('\n\n') + '\n' });
