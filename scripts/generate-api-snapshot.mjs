// Writes what each entry point exports, and every built declaration that those reach, without comments.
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
const printed = new Map();

function reach(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  for (const declaration of target.declarations ?? []) {
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const file = statement.getSourceFile();
    if (statement.parent !== file || program.isSourceFileDefaultLibrary(file) || printed.has(statement)) continue;
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
    printed.set(statement, {
      name: target.name,
      text: text.replace(/^(export )?(declare )?/, '').replace(/^ *private .*\n/gm, ''),
    });
    reachReferences(statement);
  }
}

function reachReferences(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) reach(symbol);
  ts.forEachChild(node, reachReferences);
}

const exportLists = Object.entries(entryPoints).map(([name, path]) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  exported.forEach(reach);
  return [`${name} exports:`, ...exported.map((symbol) => `    ${symbol.name}`).sort()].join('\n');
});
const declarations = [...printed.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text);

await generate({ 'test/api.snapshot.txt': [...exportLists, ...declarations].join('\n\n') + '\n' });
