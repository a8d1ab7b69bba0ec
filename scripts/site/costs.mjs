// Turns the `@cost` tags of a method into the cost that is true for the page on which the method stands:
//
//   @cost O(n).
//   @cost On a `RingDynamicArray`: amortised O(1).
//
// A class's page shows the tag that names the class, or else the tag that names no class. An interface's page shows
// all of the tags. An abstract class's page shows none, because the cost depends on the subclass.
import { ReflectionKind } from 'typedoc';
import { commentsOf, exportsOf, memberOf, membersOf, textOf, textPart } from './reflections.mjs';

const VARIANT = /^On an? `(\w+)`:\s+(.*)$/s;

export function showCosts(project) {
  const exported = exportsOf(project);
  for (const member of membersOf(project)) {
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
  const readsItems = cost !== 'O(1).';
  return readsItems && sortsToIterate(member.parent) ? `${cost} Add the time that \`values()\` takes to start.` : cost;
}

/** A heap may sort its items before it iterates. Its own comment on `values` then gives the cost of that sort. */
function sortsToIterate(owner) {
  return /O\(\w log \w\)/.test(textOf(commentsOf(memberOf(owner, 'values'))[0].summary));
}
