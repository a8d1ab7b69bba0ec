// Small questions about TypeScript's syntax trees, which the other build scripts share.
const ts = require('typescript');

/** Whether `node` is a call of a function whose name matches the regular expression `namePattern`. */
function isCallOf(node, namePattern) {
  return ts.isCallExpression(node) && namePattern.test(node.expression.getText());
}

/** The name of a class member as it is written, such as `push` or `[RUN]`. */
function memberName(member) {
  return member.name?.getText() ?? 'constructor';
}

/** Every node of the tree under `root`, including `root`. Children come before their parent. */
function allNodesIn(root) {
  const nodes = [];
  function visit(node) {
    ts.forEachChild(node, visit);
    nodes.push(node);
  }
  visit(root);
  return nodes;
}

/** Whether `node` refers to a variable. In `const a = b.c` only `b` does, and in the shorthand `{ d }`, `d` does. */
function isVariableReference(node) {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  return ts.isShorthandPropertyAssignment(parent) || (parent.name !== node && parent.propertyName !== node);
}

/** The names of the variables that `node` refers to. Scopes are not analysed, so local variables are included. */
function variablesIn(node) {
  const references = allNodesIn(node).filter(isVariableReference);
  return new Set(references.map(({ text }) => text));
}

function usesSuper(node) {
  return allNodesIn(node).some(({ kind }) => kind === ts.SyntaxKind.SuperKeyword);
}

/** The name of the class that `classNode` extends, or `undefined`. */
function baseClassName(classNode) {
  const base = classNode.heritageClauses?.[0].types[0].expression;
  // `extends (Base as Type)` can compile to `extends (Base)`, so look inside parentheses.
  return (base?.expression ?? base)?.text;
}

module.exports = { allNodesIn, baseClassName, isCallOf, memberName, usesSuper, variablesIn };
