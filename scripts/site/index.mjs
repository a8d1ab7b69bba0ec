// The TypeDoc plugin that shapes the reference for a reader who can see only what the package exports.
import { Converter } from 'typedoc';
import { showCosts } from './costs.mjs';
import { completeEntries, groupByTask, linkInheritedExamples, mergeThrows } from './entries.mjs';
import { addExamplePages } from './example-pages.mjs';
import { linkNamesInGuides } from './guide-links.mjs';
import { hideProtectedMembers, hideUnexportedClasses, markOwnMembers } from './hierarchy.mjs';
import { mergeArrayNames, shortenLinkTexts, simplifyTypes } from './names.mjs';
import { replaceSearchIndex } from './search-index.mjs';

export function load(app) {
  app.on('bootstrapEnd', () => app.options.setValue('blockTags', [...app.options.getValue('blockTags'), '@cost']));

  const addSteps = (event, priority, steps) =>
    app.converter.on(event, ({ project }) => steps.forEach((step) => step(project)), priority);
  addSteps(Converter.EVENT_RESOLVE_BEGIN, 0, [hideProtectedMembers, addExamplePages]);
  // Higher priorities run first. TypeDoc copies inherited comments at 0 and above, makes its groups at -100, and
  // resolves links at -300.
  addSteps(Converter.EVENT_RESOLVE_END, 500, [hideUnexportedClasses, simplifyTypes]);
  addSteps(Converter.EVENT_RESOLVE_END, -50, [markOwnMembers, completeEntries, showCosts, mergeThrows, groupByTask]);
  addSteps(Converter.EVENT_RESOLVE_END, -400, [
    mergeArrayNames,
    linkInheritedExamples,
    shortenLinkTexts,
    linkNamesInGuides,
  ]);

  replaceSearchIndex(app.renderer);
}
