// Turns the `@cost` tags of a method or a function into the cost that is true for the page on which it stands:
//
//   @cost O(n).
//   @cost On a `RingDynamicArray`: amortised O(1).
//
// A class's page shows the tag that names the class, or else the tag that names no class. The page of an interface or
// a function shows all of the tags. An abstract class's page shows none, because the cost depends on the subclass.
import { ReflectionKind } from 'typedoc';
import { commentsOf, exportsOf, memberOf, membersOf, textOf, textPart } from './reflections.mjs';

const VARIANT = /^On an? `(\w+)`:\s+(.*)$/s;
const SORT_COST = /O\(\w log \w\)/;

/** The methods of `Container` that read the items through `values()`. */
const ITERATING_METHODS = '[iterator] range toArray forEach map reduce some every find toJSON toString'.split(' ');

export function showCosts(project) {
  const exported = exportsOf(project);
  for (const member of [...membersOf(project), ...project.getReflectionsByKind(ReflectionKind.Function)]) {
    for (const comment of commentsOf(member)) {
      const costs = comment.getTags('@cost').map(({ content }) => textOf(content).trim());
      for (const [, name] of costs.map((cost) => VARIANT.exec(cost)).filter(Boolean)) {
        if (!exported.has(name)) throw new Error(`A @cost of ${member.getFullName()} names the unknown class ${name}`);
      }
      comment.removeTags('@cost');
      if (costs.length === 0 || member.parent.flags.isAbstract) continue;
      const text = member.parent.kindOf(ReflectionKind.Class) ? costOnClass(member, costs) : costs.join(' ');
      comment.summary.push(textPart(`\n\n**Cost:** ${text}`));
    }
  }
}

function costOnClass(member, costs) {
  const variant = costs.map((cost) => VARIANT.exec(cost)).find((match) => match?.[1] === member.parent.name);
  if (variant) return variant[2][0].toUpperCase() + variant[2].slice(1);
  const cost = costs.find((text) => !VARIANT.test(text));
  if (cost === undefined) throw new Error(`${member.getFullName()} has no @cost that applies to its class`);
  const iterates = ITERATING_METHODS.includes(member.name) && !SORT_COST.test(cost);
  const sorting = iterates && sortingCostOf(member.parent);
  return sorting ? `${cost} ${sorting}` : cost;
}

/** A heap may sort its items before it iterates. Returns the sentence in the cost of its `values` that says so. */
function sortingCostOf(owner) {
  const values = memberOf(owner, 'values');
  if (!values) return undefined;
  const [comment] = commentsOf(values);
  // The cost is in a tag until `showCosts` reaches `values`, and in the summary afterwards.
  const text = textOf([...comment.summary, ...comment.getTags('@cost').flatMap(({ content }) => content)]);
  return text.split(/(?<=\.)\s+/).find((sentence) => SORT_COST.test(sentence));
}
