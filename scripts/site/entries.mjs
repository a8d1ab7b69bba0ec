// Completes and arranges the entries of the members on a class's or an interface's page.
import { CommentTag, ReflectionKind } from 'typedoc';
import {
  ARRAY_INTERFACES,
  classesOf,
  commentsOf,
  exportsOf,
  memberOf,
  membersOf,
  textOf,
  textPart,
} from './reflections.mjs';

/**
 * Copies tags from the array interfaces to the members that repeat them. `{@inheritDoc}` copies a summary but not all
 * of the tags, and an engine that describes a method in its own words still needs an example.
 */
export function completeEntries(project) {
  const exported = exportsOf(project);
  const interfaces = ARRAY_INTERFACES.map((name) => exported.get(name));
  const base = exported.get('AbstractDynamicArray');
  for (const owner of [...interfaces, exported.get('DynamicArray'), ...classesOf(project)]) {
    const isEngine = owner === base || owner.extendedTypes?.[0]?.reflection === base;
    for (const member of owner.children.filter(({ flags }) => !flags.isStatic)) {
      const originals = interfaces.flatMap((one) => memberOf(one, member.name) ?? []).flatMap(commentsOf);
      for (const comment of commentsOf(member)) {
        const twins = originals.filter(({ summary }) => textOf(summary) === textOf(comment.summary));
        const original = twins.find((twin) => twin.getTag('@example')) ?? twins[0];
        if (original) comment.blockTags = original.clone().blockTags;
        else if (isEngine && originals.length > 0 && !comment.getTag('@example')) {
          comment.blockTags.push(...originals[0].clone().getTags('@example'));
        }
      }
    }
  }
}

const examplesOf = (member) => commentsOf(member).flatMap((comment) => comment.getTags('@example'));

/**
 * Replaces an inherited example with a link, on the page of a class that the example does not use. Such an example can
 * be wrong for the class: one that stores strings is wrong for a typed engine. The link leads to the same example on
 * the page of an interface, or of the class that it uses.
 */
export function linkInheritedExamples(project) {
  const entries = membersOf(project).flatMap((member) =>
    examplesOf(member).map((tag) => ({ member, tag, code: textOf(tag.content) })),
  );
  const isAtHome = ({ member: { parent }, code }) =>
    parent.kindOf(ReflectionKind.Interface) || new RegExp(`\\b${parent.name}\\b`).test(code);
  const rankOf = ({ member }) => (member.parent.kindOf(ReflectionKind.Class) ? 2 : Number(member.flags.isInherited));
  const homes = entries.filter(isAtHome).sort((a, b) => rankOf(a) - rankOf(b));
  for (const { tag, code } of entries.filter((entry) => !isAtHome(entry))) {
    const target = homes.find((home) => home.code === code)?.member;
    if (!target) continue;
    const link = { kind: 'inline-tag', tag: '@linkcode', text: `${target.parent.name}.${target.name}`, target };
    tag.content = [textPart('See the example of '), link, textPart('.')];
  }
}

/** Lists an entry's errors under one heading. TypeDoc would repeat the heading for each `@throws` tag. */
export function mergeThrows(project) {
  for (const { comment } of Object.values(project.reflections)) {
    const tags = comment?.getTags('@throws') ?? [];
    if (tags.length < 2) continue;
    tags[0].content = tags.flatMap(({ content }) => [textPart('- '), ...content, textPart('\n')]);
    comment.blockTags = comment.blockTags.filter((tag) => tag === tags[0] || !tags.includes(tag));
  }
}

const groupOf = (member) =>
  commentsOf(member)
    .map((comment) => comment.getTag('@group'))
    .find(Boolean);

/**
 * Groups the members of the containers by task, such as "Add" or "Search". A member gets the `@group` that an interface
 * gives to its name, or else goes under "Special to this class". The abstract methods of a base class go under
 * "Primitives".
 */
export function groupByTask(project) {
  const members = membersOf(project);
  const grouped = members.filter((member) => member.parent.kindOf(ReflectionKind.Interface) && groupOf(member));
  const groups = new Map(grouped.map((member) => [member.name, groupOf(member)]));
  const [special, primitives] = ['Special to this class', 'Primitives'].map(
    (title) => new CommentTag('@group', [textPart(title)]),
  );
  for (const member of members) {
    if (member.flags.isAbstract) {
      for (const comment of commentsOf(member)) comment.removeTags('@group');
      commentsOf(member)[0].blockTags.push(primitives.clone());
    }
    if (groupOf(member) || member.kindOf(ReflectionKind.Constructor) || !isContainer(member.parent)) continue;
    commentsOf(member)[0]?.blockTags.push((groups.get(member.name) ?? special).clone());
  }
}

/** Every class but the errors is a container. An interface is one if it has the methods of `Container`. */
function isContainer(owner) {
  return owner.kindOf(ReflectionKind.Class) ? !owner.name.endsWith('Error') : Boolean(memberOf(owner, 'range'));
}
