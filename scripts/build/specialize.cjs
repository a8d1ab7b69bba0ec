// V8 compiles a function for the shapes that it has met there, so code that all engines share runs up to 30 times
// slower in a program that uses several. Only separate source text gets its own type feedback. This step writes that
// text into the compiled modules, as a C++ compiler does for a template. It changes speed and nothing else.
//
// - `perLane(code)` becomes a list with a copy of `code` for each lane, and `twice(code)` one with two.
// - `inTypedLane(lane, expression)` becomes a choice among copies of `expression`.
// - A class that is passed to `specialize…` gets its own text of the methods that it inherits from the `templates`.
// - Its module gets its own copy of each of the `helpers`, the views and iterators, that it then names.
const { posix } = require('node:path');
const ts = require('typescript');

const isCallOf = (node, name) => ts.isCallExpression(node) && name.test(node.expression.getText());
const nameOf = (member) => member.name?.getText() ?? 'constructor';

function descendants(node, found = []) {
  ts.forEachChild(node, (child) => void descendants(child, found));
  found.push(node);
  return found;
}

/** The variables that `node` reads, with some local ones. */
function variablesIn(node) {
  const isVariable = (one) =>
    ts.isIdentifier(one) &&
    (ts.isShorthandPropertyAssignment(one.parent) || (one.parent.name !== one && one.parent.propertyName !== one));
  return new Set(
    descendants(node)
      .filter(isVariable)
      .map(({ text }) => text),
  );
}

/** One compiled module, and the edits to its text. */
class Module {
  /** For each name at the top level, `{ path, name }`: where it is declared, and as what. */
  bindings = new Map();
  classes = new Map();
  exported = new Set();
  #edits = [];

  constructor(path, text) {
    this.path = path;
    this.file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    for (const statement of this.file.statements) {
      for (const { name, propertyName = name } of statement.importClause?.namedBindings.elements ?? []) {
        const from = posix.join(posix.dirname(path), statement.moduleSpecifier.text);
        this.bindings.set(name.text, { path: from, name: propertyName.text });
      }
      for (const { name } of statement.declarationList?.declarations ?? (statement.name ? [statement] : [])) {
        this.bindings.set(name.text, { path, name: name.text });
        if (statement.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword) this.exported.add(name.text);
      }
      if (ts.isClassDeclaration(statement)) this.classes.set(statement.name.text, statement);
    }
  }

  /** The calls at the top level of a function whose name matches. */
  calls(name) {
    return this.file.statements.map(({ expression }) => expression).filter((node) => node && isCallOf(node, name));
  }

  replace(begin, end, text) {
    this.#edits.push({ begin, end, text });
  }

  append(text) {
    this.replace(this.file.end, this.file.end, `${text}\n`);
  }

  toString() {
    const edits = this.#edits.toSorted((a, b) => a.begin - b.begin);
    const { text } = this.file;
    const parts = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.begin) + edit.text);
    return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
  }
}

/** Writes the copies that one module needs into it. */
class Specializer {
  /** What each name means in the module, with the names that the copies have brought. */
  #meanings;
  #copiedHelpers = new Set();

  constructor(modules, target, { templates, helpers }) {
    Object.assign(this, { modules, target, templates, helpers });
    this.#meanings = new Map(target.bindings);
  }

  specialize(className) {
    const { target } = this;
    const node = target.classes.get(className);
    target.replace(node.end - 1, node.end - 1, this.#inheritedText(target, node));
    for (const statement of target.file.statements.filter(ts.isImportDeclaration)) {
      const { elements } = statement.importClause.namedBindings;
      const helpers = elements.filter(({ name }) => this.helpers.includes(name.text));
      for (const { name } of helpers) this.#copyHelper(target.bindings.get(name.text));
      const kept = elements.filter((element) => !helpers.includes(element)).map((element) => element.getText());
      if (helpers.length > 0) target.replace(elements.pos, elements.end, kept.join(', '));
    }
  }

  /** The class that `name` means in `module`, as `[module, node]`; or nothing, for a built-in. */
  #resolve(module, name) {
    const binding = module.bindings.get(name);
    const origin = this.modules.get(binding?.path);
    return origin ? [[origin, origin.classes.get(binding.name)]] : [];
  }

  #mixInCalls(module, node) {
    return module.calls(/^mixIn$/).filter((call) => call.arguments[0].text === node.name.text);
  }

  /** Where a class looks for a member after itself, nearest first. A helper that it extends has the rest already. */
  #ancestors(module, node) {
    const mixins = this.#mixInCalls(module, node).flatMap((call) => call.arguments.slice(1));
    const base = node.heritageClauses?.[0].types[0].expression;
    const name = (base?.expression ?? base)?.text;
    const bases = this.helpers.includes(name) ? [] : this.#resolve(module, name);
    return [
      ...mixins.flatMap(({ text }) => this.#resolve(module, text)),
      ...bases.flatMap((found) => [found, ...this.#ancestors(...found)]),
    ];
  }

  #inheritedText(module, node) {
    const taken = new Set(['constructor', ...node.members.map(nameOf)]);
    let text = '';
    for (const [origin, ancestor] of this.#ancestors(module, node)) {
      const shared = this.templates[ancestor.name.text];
      for (const member of shared ? ancestor.members : []) {
        if (taken.has(nameOf(member)) || shared.includes(nameOf(member))) continue;
        if (descendants(member).some(({ kind }) => kind === ts.SyntaxKind.SuperKeyword)) {
          throw new Error(`${ancestor.name.text}.${nameOf(member)} uses super, which means another class in a copy`);
        }
        text += `    ${this.#bring(origin, member)}\n`;
      }
      for (const member of ancestor.members) taken.add(nameOf(member));
    }
    return text;
  }

  #copyHelper({ path, name }) {
    if (this.#copiedHelpers.has(name)) return;
    this.#copiedHelpers.add(name);
    const origin = this.modules.get(path);
    const node = origin.classes.get(name);
    // Bringing its text copies a helper that it extends, which therefore stands before it.
    const own = this.#bring(origin, node).replace(/^export /, '');
    const mixIns = this.#mixInCalls(origin, node).map((call) => `\n${this.#bring(origin, call)};`);
    this.target.append(`${own.slice(0, -1)}${this.#inheritedText(origin, node)}}${mixIns.join('')}`);
  }

  /** The text of `node`, once the target can see every variable of `origin` that it reads. */
  #bring(origin, node) {
    for (const name of variablesIn(node)) {
      const binding = origin.bindings.get(name);
      const known = this.#meanings.get(name);
      const isLocal = !binding && !(name in globalThis);
      if (known && !isLocal && (known.path !== binding?.path || known.name !== binding.name)) {
        throw new Error(`${name} means one thing in ${origin.path} and another in ${this.target.path}; rename one`);
      }
      if (!binding) continue;
      this.#meanings.set(name, binding);
      if (this.helpers.includes(name)) this.#copyHelper(binding);
      else if (!known) this.#import(name, binding);
    }
    return node.getText();
  }

  #import(alias, { path, name }) {
    const origin = this.modules.get(path);
    if (!origin.exported.has(name)) origin.append(`export { ${name} };`);
    origin.exported.add(name);
    const from = posix.relative(posix.dirname(this.target.path), path).replace(/^(?!\.)/, './');
    this.target.replace(0, 0, `import { ${name === alias ? name : `${name} as ${alias}`} } from '${from}';\n`);
  }
}

/** An expression with a copy of `value` for each lane of `[begin, end)`, of which it picks one by bisection. */
function choiceOf(lane, value, begin, end) {
  if (end - begin === 1) return value;
  const middle = (begin + end) >> 1;
  return `(${lane} < ${middle} ? ${choiceOf(lane, value, begin, middle)} : ${choiceOf(lane, value, middle, end)})`;
}

/**
 * Takes the compiled ES modules as a map from path to text, and returns them with the copies.
 *
 * `templates` maps the name of a class to its members that are not worth copying. `helpers` are names of classes.
 */
function specialize(texts, { laneCount, firstTypedLane, templates, helpers }) {
  const modules = new Map([...texts].map(([path, text]) => [path, new Module(path, text)]));
  const classes = [...modules.values()].flatMap((module) => [...module.classes.values()]);
  for (const name of [...Object.keys(templates), ...helpers]) {
    const members = classes.find((node) => node.name.text === name)?.members.map(nameOf);
    const unknown = members ? templates[name]?.find((member) => !members.includes(member)) : 'constructor';
    if (unknown) throw new Error(`there is no ${name}.${unknown}`);
  }
  for (const module of modules.values()) {
    for (const call of descendants(module.file).filter((node) => isCallOf(node, /^(perLane|twice)$/))) {
      const copies = new Array(isCallOf(call, /^twice$/) ? 2 : laneCount).fill(call.arguments[0].getText());
      module.replace(call.getStart(), call.end, `[\n${copies.join(',\n')}\n]`);
    }
    for (const call of descendants(module.file).filter((node) => isCallOf(node, /^inTypedLane$/))) {
      const [lane, value] = call.arguments.map((argument) => argument.getText());
      module.replace(call.getStart(), call.end, choiceOf(lane, value, firstTypedLane, laneCount));
    }
    for (const call of module.calls(/^specialize/)) {
      new Specializer(modules, module, { templates, helpers }).specialize(call.arguments[0].text);
    }
  }
  return new Map([...modules].map(([path, module]) => [path, String(module)]));
}

module.exports = { specialize };
