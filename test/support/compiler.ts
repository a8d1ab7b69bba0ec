import { resolve } from 'node:path';
import ts from 'typescript';

/** Type-checks files under the project's own settings, and returns the errors. `virtual` files need not exist. */
export function typeErrors(paths: string[], virtual: Record<string, string> = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, resolve()).options, types: ['node'] };
  const texts = new Map(Object.entries(virtual).map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(resolve(path)) ?? ts.sys.readFile(path);
  const roots = [...paths.map((path) => resolve(path)), ...texts.keys()];
  const program = ts.createProgram(roots, options, host);
  return roots
    .map((path) => program.getSourceFile(path)!)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
