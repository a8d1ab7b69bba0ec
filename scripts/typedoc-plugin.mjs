// Protected members matter only to someone writing an engine, so the site shows them on the base class alone.
import { Converter, ReflectionKind } from 'typedoc';

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
      if (member.flags.isProtected && member.parent.name !== 'AbstractDynamicArray') project.removeReflection(member);
    }
  });
}
