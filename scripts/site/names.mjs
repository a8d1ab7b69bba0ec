// Replaces the names that suit the compiler with names that suit a reader.
import { UnknownType } from 'typedoc';
import { exportsOf } from './reflections.mjs';

/** Every `{@link}` in the doc comments. */
function linksOf(project) {
  return Object.values(project.reflections)
    .flatMap(({ comment }) => (comment ? [comment.summary, ...comment.blockTags.map((tag) => tag.content)] : []))
    .flat()
    .filter((part) => part.kind === 'inline-tag');
}

export function simplifyTypes(project) {
  for (const reflection of Object.values(project.reflections)) {
    // The source spells a typed array's type in a way that both old and new compilers accept.
    const typedArray = /^ReturnType<(\w+Array)\["slice"\]>$|^(\w+Array)<ArrayBuffer>$/.exec(`${reflection.type}`);
    if (typedArray) reflection.type = new UnknownType(typedArray[1] ?? typedArray[2]);
    if (reflection.type?.name === 'FromItems') reflection.type = new UnknownType('Iterable<T>');
  }
}

/**
 * Gives the interface `Array` and its alias `RandomAccessArray` one page. The page takes the alias's name, because a
 * reader would mistake a return type of `Array` for a native array.
 */
export function mergeArrayNames(project) {
  const page = exportsOf(project).get('Array');
  const module = page.parent;
  const alias = module.getChildByName('RandomAccessArray');
  for (const link of linksOf(project)) if (link.target === alias) link.target = page;
  for (const section of [...(module.groups ?? []), ...(module.categories ?? [])]) {
    section.children = section.children.filter((child) => child !== alias);
  }
  module.groups = module.groups?.filter(({ children }) => children.length > 0);
  module.categories = module.categories?.filter(({ children }) => children.length > 0);
  project.removeReflection(alias);
  page.name = 'RandomAccessArray';
}

/** A link to another entry point is written `slicekit!DynamicArray`. The reader needs only the name. */
export function shortenLinkTexts(project) {
  for (const link of linksOf(project)) link.text = link.text.replace(/^[\w/]+!/, '');
}
