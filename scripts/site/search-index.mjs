// Writes the entries that the search in `docs/site.js` ranks.
//
// They replace TypeDoc's own index. TypeDoc's search treats punctuation as query syntax and throws on a mistake, cannot
// rank a phrase, and lists a method once for every class that inherits it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IndexEvent, PageEvent, ReflectionKind, RendererEvent } from 'typedoc';
import { ARRAY_INTERFACES, commentsOf, exportsOf, findByPath, membersOf, textOf } from './reflections.mjs';
import { KEYWORDS } from './search-keywords.mjs';

/** Among members that match a query equally well, those of these owners come first, in this order. */
const PREFERRED_OWNERS = [...ARRAY_INTERFACES, 'SliceDynamicArray', 'Float64DynamicArray', 'SortedMap'];

export function replaceSearchIndex(renderer) {
  const guideEntries = [];
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => (event.searchResults.length = 0));
  renderer.on(PageEvent.END, (page) => guideEntries.push(...entriesOfGuide(page)));
  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    const entries = [...entriesOfApi(project, renderer.router), ...guideEntries.splice(0)];
    writeFileSync(join(outputDirectory, 'assets/search.js'), `window.searchEntries = ${JSON.stringify(entries)};\n`);
  });
}

/** The search needs each word of a text only once. */
const distinctWords = (text) => [...new Set(text.toLowerCase().match(/[a-z\d]+/g))].join(' ');

/** One entry for each section of a guide or of the first page, and then one for the whole page. */
function entriesOfGuide({ model, url, pageHeadings }) {
  const content = url === 'index.html' ? model.readme : model.isDocument() && model.content;
  if (!content) return [];
  const kind = ReflectionKind.Document;
  const text = textOf(content);
  const sectionTexts = text.split(/^##+ /m).slice(1);
  const sections = pageHeadings.filter(({ level }) => level > 1);
  if (sections.length !== sectionTexts.length) throw new Error(`Could not split ${model.name} into its sections`);
  return [
    ...sections.map(({ text: name, link }, index) => {
      return { name, owner: model.name, kind, url: url + link, text: distinctWords(sectionTexts[index]) };
    }),
    { name: model.name, kind, url, text: distinctWords(text) },
  ];
}

/** The exports and then their members. The order breaks ties in the ranking. */
function entriesOfApi(project, router) {
  const exported = exportsOf(project);
  const keywords = keywordsByTarget(exported);
  const entryOf = (reflection) => ({
    name: reflection.name,
    owner: reflection.parent.kindOf(ReflectionKind.Module) ? undefined : reflection.parent.name,
    kind: reflection.kind,
    url: router.getFullUrl(reflection),
    keywords: keywords.get(reflection),
  });

  const seen = new Set();
  return [...new Set(exported.values()), ...membersByPreference(project, exported)].map((reflection) => {
    const comments = commentsOf(reflection);
    const [firstParagraph] = textOf(comments[0]?.summary ?? []).split('\n\n');
    const identity = `${reflection.name} ${firstParagraph}`;
    if (seen.has(identity)) return { ...entryOf(reflection), isCopy: true };
    seen.add(identity);
    const parts = comments.flatMap(({ summary, blockTags }) => [
      ...summary,
      ...blockTags.filter(({ tag }) => tag !== '@example').flatMap(({ content }) => content),
    ]);
    return { ...entryOf(reflection), text: distinctWords(textOf(parts)) };
  });
}

function membersByPreference(project, exported) {
  const preferred = PREFERRED_OWNERS.map((name) => exported.get(name));
  const rankOf = ({ parent, flags }) => {
    const isInheritedByInterface = flags.isInherited && parent.kindOf(ReflectionKind.Interface);
    return preferred.includes(parent) && !isInheritedByInterface ? preferred.indexOf(parent) : preferred.length;
  };
  return membersOf(project).sort((a, b) => rankOf(a) - rankOf(b));
}

function keywordsByTarget(exported) {
  const keywords = new Map();
  for (const [keyword, path] of Object.entries(KEYWORDS)) {
    const target = findByPath(exported, path);
    if (!target) throw new Error(`The search keyword "${keyword}" leads to ${path}, which does not exist`);
    keywords.set(target, [...(keywords.get(target) ?? []), keyword]);
  }
  return keywords;
}
