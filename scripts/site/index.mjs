// Shapes the reference for someone who can see only what the package exports.
import { CommentTag, Converter, IndexEvent, ReferenceType, ReflectionKind, UnknownType } from 'typedoc';
import { KEYWORDS } from './search-keywords.mjs';

const groupOf = (member) =>
  [member, ...(member.signatures ?? [])].map((one) => one.comment?.getTag('@group')).find(Boolean);

/** Protected members matter only to someone writing an engine, so the site shows them on the base class alone. */
function hideProtectedMembers(project) {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    if (member.flags.isProtected && member.parent.name !== 'AbstractDynamicArray') project.removeReflection(member);
  }
}

/** The interfaces say which task each member serves. A class's other members come first. */
function groupByTask(project) {
  const membersOf = (kind) => project.getReflectionsByKind(kind).flatMap((owner) => owner.children ?? []);
  const tasks = new Map(
    membersOf(ReflectionKind.Interface).flatMap((member) => (groupOf(member) ? [[member.name, groupOf(member)]] : [])),
  );
  const special = new CommentTag('@group', [{ kind: 'text', text: 'Special to this class' }]);
  for (const member of [...membersOf(ReflectionKind.Class), ...membersOf(ReflectionKind.Interface)]) {
    const isClass = member.parent.kindOf(ReflectionKind.Class) && !member.parent.name.endsWith('Error');
    if (
      groupOf(member) ||
      member.kindOf(ReflectionKind.Constructor) ||
      !(isClass || member.parent.getChildByName('range'))
    )
      continue;
    const documented = [member, ...(member.signatures ?? []), member.getSignature].find((one) => one?.comment);
    documented?.comment.blockTags.push((tasks.get(member.name) ?? special).clone());
  }
}

function hideUnexportedClasses(project) {
  const [base] = project
    .getReflectionsByKind(ReflectionKind.Class)
    .filter(({ name }) => name === 'AbstractDynamicArray');
  const isHidden = (type) => type?.type === 'reference' && !type.reflection && !/^(Range)?Error\b/.test(type.name);
  for (const reflection of Object.values(project.reflections)) {
    for (const link of ['inheritedFrom', 'overwrites', 'implementationOf'])
      if (isHidden(reflection[link])) delete reflection[link];
    if (reflection.kindOf(ReflectionKind.Class) && isHidden(reflection.extendedTypes?.[0])) {
      const [{ name, typeArguments }] = reflection.extendedTypes;
      const engineBase = Object.assign(ReferenceType.createResolvedReference(base.name, base, project), {
        typeArguments: typeArguments.slice(0, 1),
      });
      reflection.extendedTypes = name === 'TypedDynamicArray' ? [engineBase] : undefined;
      if (name === 'TypedDynamicArray')
        (base.extendedBy ??= []).push(ReferenceType.createResolvedReference(reflection.name, reflection, project));
    }
    // This spelling of a typed array suits old compilers and new ones, but no reader.
    const kind = /^ReturnType<(\w+Array)\["slice"\]>$|^(\w+Array)<ArrayBuffer>$/.exec(`${reflection.type}`);
    if (reflection.type?.name === 'FromItems') reflection.type = new UnknownType('Iterable<T>');
    if (kind) reflection.type = new UnknownType(kind[1] ?? kind[2]);
  }
}

/** Under the name `Array`, what `slice()` returns would pass for a native array. So the alias gets the page. */
function renameArray(exported) {
  const [page, alias] = [exported.get('Array'), exported.get('RandomAccessArray')];
  [page.name, alias.name] = [alias.name, page.name];
}

/** On the landing page and in the guides, an exported name in code type becomes a link. */
function linkNames(project, exported) {
  const pages = [
    project.readme,
    ...project.getReflectionsByKind(ReflectionKind.Document).map(({ content }) => content),
  ];
  for (const parts of pages) {
    parts.forEach((part, index) => {
      const target = part.kind === 'code' && exported.get(/^`(\w+)`$/.exec(part.text)?.[1]);
      if (target) parts[index] = { kind: 'inline-tag', tag: '@linkcode', text: part.text.slice(1, -1), target };
    });
  }
}

export function load(app) {
  const exportsOf = (project) =>
    new Map(project.children.flatMap((module) => module.children.map((one) => [one.name, one])));
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => hideProtectedMembers(project));
  // TypeDoc copies inherited comments at the priority of 1000, and makes its groups at -100.
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => groupByTask(project), -50);
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => hideUnexportedClasses(project), 500);
  app.renderer.on('beginRender', ({ project }) => linkNames(project, exportsOf(project)));
  app.on('validateProject', (project) => renameArray(exportsOf(project)));
  app.renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    // Enough to outrank a member of the same name, as every array has `range`.
    event.searchFieldWeights.keywords = 100_000;
    event.searchResults.forEach((reflection, index) => {
      const words = Object.keys(KEYWORDS).filter(
        (word) => KEYWORDS[word] === reflection.name && reflection.parent.kindOf(ReflectionKind.Module),
      );
      event.searchFields[index].keywords = words.join(' ');
    });
  });
}
