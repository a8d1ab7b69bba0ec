// Writes copies of hot code into the compiled modules, much as a C++ compiler instantiates a template.
//
// V8 optimises a function for the types that it has seen there (its type feedback). So code that all engines share runs
// up to 30 times slower in a program that uses several engines. Only separate source text gets separate type feedback.
// The copies change speed and nothing else.
//
// Functions. `perLane(code)` becomes an array with a copy of `code` for each lane, and `twice(code)` an array of two:
//
//   Input                                  Output
//   const first = twice((a) => a[0]);      const first = [(a) => a[0], (a) => a[0]];
//
// Classes. A class that is passed to `specialize` or `specializeTyped` gets a copy of the methods that it inherits from
// the templates, and its module gets a copy of each helper class that it then uses. copies.cjs lists both kinds of
// class. With the template `Base` and the helper `View`:
//
//   Input                                  Output
//   // base.js                             // ring.js
//   export class Base {                    import { check } from './checks.js';
//     slice() {                            import { Base } from './base.js';
//       check(this);                       export class Ring extends Base {
//       return new View(this);               slice() {
//     }                                        check(this);
//   }                                          return new View(this);
//   // ring.js                               }
//   import { Base } from './base.js';      }
//   export class Ring extends Base {}      specialize(Ring);
//   specialize(Ring);                      class View { ... }
const { ClassCopier } = require('./class-copier.cjs');
const { CompiledModule } = require('./compiled-module.cjs');
const { allNodesIn, isCallOf, memberName } = require('./syntax.cjs');

/** Throws if copies.cjs names a class or a member that does not exist, as it may after a rename. */
function checkNamesExist(modules, { templates, helpers }) {
  const classes = [...modules.values()].flatMap((module) => [...module.classes.values()]);
  for (const className of [...Object.keys(templates), ...helpers]) {
    const classNode = classes.find((node) => node.name.text === className);
    if (!classNode) throw new Error(`there is no ${className}`);
    const memberNames = classNode.members.map(memberName);
    const missing = templates[className]?.find((name) => !memberNames.includes(name));
    if (missing) throw new Error(`there is no ${className}.${missing}`);
  }
}

/** Replaces each call of `perLane`, `perItemLane` or `twice` with an array of copies of its argument. */
function copyFunctions(module, laneCount, itemLanes) {
  const indicesByFunction = { perLane: [...new Array(laneCount).keys()], perItemLane: itemLanes, twice: [0, 1] };
  for (const call of allNodesIn(module.file).filter((node) => isCallOf(node, /^(perLane|perItemLane|twice)$/))) {
    // `join` leaves a hole in the array for each index that gets no copy.
    const copies = [];
    for (const index of indicesByFunction[call.expression.getText()]) copies[index] = call.arguments[0].getText();
    module.replace(call.getStart(), call.end, `[\n${copies.join(',\n')}\n]`);
  }
}

/** Replaces each call of `inTypedLane(lane, expression)` with a choice among copies of `expression`. */
function copyExpressions(module, firstTypedLane, laneCount) {
  for (const call of allNodesIn(module.file).filter((node) => isCallOf(node, /^inTypedLane$/))) {
    const [lane, value] = call.arguments.map((argument) => argument.getText());
    module.replace(call.getStart(), call.end, choiceOf(lane, value, firstTypedLane, laneCount));
  }
}

/** An expression with a copy of `value` for each lane of `[begin, end)`, which picks a copy by bisection. */
function choiceOf(lane, value, begin, end) {
  if (end - begin === 1) return value;
  const middle = (begin + end) >> 1;
  return `(${lane} < ${middle} ? ${choiceOf(lane, value, begin, middle)} : ${choiceOf(lane, value, middle, end)})`;
}

/**
 * Takes the compiled ES modules as a map from path to text, and returns a similar map in which the copies are written.
 * `templates` and `helpers` are described in copies.cjs.
 */
function specialize(texts, { laneCount, itemLanes, firstTypedLane, templates, helpers }) {
  const modules = new Map([...texts].map(([path, text]) => [path, new CompiledModule(path, text)]));
  checkNamesExist(modules, { templates, helpers });
  for (const module of modules.values()) {
    copyFunctions(module, laneCount, itemLanes);
    copyExpressions(module, firstTypedLane, laneCount);
    for (const call of module.topLevelCalls(/^specialize/)) {
      const className = call.arguments[0].text;
      new ClassCopier(modules, module, { templates, helpers }).copyInto(className);
    }
  }
  // Copying can add an export to any module, so no text is final until all the modules have been processed.
  return new Map([...modules].map(([path, module]) => [path, module.toString()]));
}

module.exports = { specialize };
