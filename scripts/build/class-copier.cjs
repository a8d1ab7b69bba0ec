// Gives a class its own copy of the methods that it inherits, and of the views and iterators that those methods create.
// specialize.cjs has an example, and copies.cjs explains "template" and "helper".
//
// Code is copied as text from its "origin" module into the "target" module, which declares the class. The target must
// then import every top-level name that the text uses. Where a copy could behave differently, the build fails.
const ts = require('typescript');
const { baseClassName, memberName, usesSuper, variablesIn } = require('./syntax.cjs');

/** The statements `mixIn(TheClass, ...mixins)` that `module` has for the class `classNode`. */
function mixInCalls(module, classNode) {
  return module.topLevelCalls(/^mixIn$/).filter((call) => call.arguments[0].text === classNode.name.text);
}

function isSameBinding(a, b) {
  return a.path === b.path && a.name === b.name;
}

class ClassCopier {
  #modules;
  #target;
  #templates;
  #helpers;
  /** The target's top-level bindings, together with those that the copies have added so far. */
  #targetBindings;
  #copiedHelpers = new Set();

  /** `modules` maps each path to its `CompiledModule`. `target` is the module that receives the copies. */
  constructor(modules, target, { templates, helpers }) {
    this.#modules = modules;
    this.#target = target;
    this.#templates = templates;
    this.#helpers = helpers;
    this.#targetBindings = new Map(target.bindings);
  }

  /** Writes the copies for the target's class of this name. */
  copyInto(className) {
    const classNode = this.#target.classes.get(className);
    const closingBrace = classNode.end - 1;
    this.#target.insert(closingBrace, this.#copyInheritedMembers(this.#target, classNode));
    this.#replaceImportedHelpers();
  }

  /** Where the target itself imports a helper, removes that import and copies the helper instead. */
  #replaceImportedHelpers() {
    const target = this.#target;
    const isHelper = (element) => this.#helpers.includes(element.name.text);
    for (const statement of target.file.statements.filter(ts.isImportDeclaration)) {
      const { elements } = statement.importClause.namedBindings;
      if (!elements.some(isHelper)) continue;
      for (const { name } of elements.filter(isHelper)) this.#copyHelper(target.bindings.get(name.text));
      const otherImports = elements.filter((element) => !isHelper(element)).map((element) => element.getText());
      target.replace(elements.pos, elements.end, otherImports.join(', '));
    }
  }

  /** The class that `name` refers to in `module`, as `{ origin, classNode }`. A built-in class gives `undefined`. */
  #findClass(module, name) {
    const binding = module.bindings.get(name);
    const origin = this.#modules.get(binding?.path);
    return origin && { origin, classNode: origin.classes.get(binding.name) };
  }

  /** The classes from which `classNode` inherits, in order of precedence: its mixins, its base class, and so on. */
  #ancestors(module, classNode) {
    const mixinNames = mixInCalls(module, classNode).flatMap((call) => call.arguments.slice(1));
    const mixins = mixinNames.flatMap(({ text }) => this.#findClass(module, text) ?? []);
    const baseName = baseClassName(classNode);
    // A base class that is a helper is copied whole, with its inherited members, so the search can stop there.
    const base = this.#helpers.includes(baseName) ? undefined : this.#findClass(module, baseName);
    return base ? [...mixins, base, ...this.#ancestors(base.origin, base.classNode)] : mixins;
  }

  /** Returns the text of the members that `classNode` inherits from templates. */
  #copyInheritedMembers(module, classNode) {
    // A member is hidden by a member of the same name in any nearer class, even if that class is not a template.
    const hiddenNames = new Set(['constructor', ...classNode.members.map(memberName)]);
    let text = '';
    for (const { origin, classNode: ancestor } of this.#ancestors(module, classNode)) {
      // `templates` maps each class whose members are copied to the names of the members to skip.
      const notCopied = this.#templates[ancestor.name.text];
      const isTemplate = notCopied !== undefined;
      for (const member of ancestor.members) {
        const name = memberName(member);
        if (!isTemplate || hiddenNames.has(name) || notCopied.includes(name)) continue;
        if (usesSuper(member)) {
          throw new Error(
            `${ancestor.name.text}.${name} uses super, which would refer to a different class once copied`,
          );
        }
        text += `    ${this.#copyText(origin, member)}\n`;
      }
      // This is a separate loop because a getter and its setter share a name, and both must be copied.
      for (const member of ancestor.members) hiddenNames.add(memberName(member));
    }
    return text;
  }

  /** Appends a copy of a helper class to the target, with its inherited members and its `mixIn` calls. */
  #copyHelper({ path, name }) {
    if (this.#copiedHelpers.has(name)) return;
    this.#copiedHelpers.add(name);
    const origin = this.#modules.get(path);
    const classNode = origin.classes.get(name);
    // If this helper extends another helper, `#copyText` appends that one, so a base class precedes its subclass.
    const declaration = this.#copyText(origin, classNode).replace(/^export /, '');
    const mixIns = mixInCalls(origin, classNode).map((call) => `\n${this.#copyText(origin, call)};`);
    const inherited = this.#copyInheritedMembers(origin, classNode);
    const withoutClosingBrace = declaration.slice(0, -1);
    this.#target.appendStatement(`${withoutClosingBrace}${inherited}}${mixIns.join('')}`);
  }

  /** Returns the text of `node`, after making each top-level name of `origin` that it uses available in the target. */
  #copyText(origin, node) {
    for (const name of variablesIn(node)) {
      this.#checkSameMeaning(origin, name);
      const binding = origin.bindings.get(name);
      // A local variable or a global needs no import.
      if (!binding) continue;
      const isAvailable = this.#targetBindings.has(name);
      this.#targetBindings.set(name, binding);
      if (this.#helpers.includes(name)) {
        this.#copyHelper(binding);
      } else if (!isAvailable) {
        this.#modules.get(binding.path).ensureExported(binding.name);
        this.#target.addImport(name, binding);
      }
    }
    return node.getText();
  }

  /** Throws if `name`, in text from `origin`, would refer to something else in the target. */
  #checkSameMeaning(origin, name) {
    const inTarget = this.#targetBindings.get(name);
    if (!inTarget) return;
    const inOrigin = origin.bindings.get(name);
    // A name that the origin does not declare is a global, which the target would shadow, or a harmless local variable.
    const isConflict = inOrigin ? !isSameBinding(inOrigin, inTarget) : name in globalThis;
    if (isConflict) {
      throw new Error(`${name} means one thing in ${origin.path} and another in ${this.#target.path}; rename one`);
    }
  }
}

module.exports = { ClassCopier };
