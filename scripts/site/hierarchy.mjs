// Shows the class hierarchy without the base classes that the package does not export.
import { IntrinsicType, ReferenceType, ReflectionFlag, ReflectionKind } from 'typedoc';
import { classesOf, exportsOf, memberOf } from './reflections.mjs';

/** Protected members matter only to someone writing a subclass, so the site shows them on the base classes alone. */
export function hideProtectedMembers(project) {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    if (member.flags.isProtected && !member.parent.name.startsWith('Abstract')) project.removeReflection(member);
  }
}

const isUnexported = (type) => type?.type === 'reference' && !type.reflection && !/^(Range)?Error\b/.test(type.name);

export function hideUnexportedClasses(project) {
  for (const reflection of Object.values(project.reflections)) {
    for (const link of ['inheritedFrom', 'overwrites', 'implementationOf']) {
      if (isUnexported(reflection[link])) delete reflection[link];
    }
  }
  for (const owner of classesOf(project)) {
    const base = owner.extendedTypes?.[0];
    if (!isUnexported(base)) continue;
    if (base.name === 'TypedDynamicArray') showAsTypedEngine(project, owner);
    else delete owner.extendedTypes;
  }
}

/** Gives a typed engine the base class and the interfaces of its unexported base class. */
function showAsTypedEngine(project, engine) {
  const exported = exportsOf(project);
  const itemType = new IntrinsicType(engine.name.startsWith('Big') ? 'bigint' : 'number');
  const referenceTo = (target, typeArguments) =>
    Object.assign(ReferenceType.createResolvedReference(target.name, target, project), { typeArguments });

  const base = exported.get('AbstractDynamicArray');
  engine.extendedTypes = [referenceTo(base, [itemType])];
  (base.extendedBy ??= []).push(referenceTo(engine));

  const interfaces = ['OrderedDynamicArray', 'DynamicArray'].map((name) => exported.get(name));
  engine.implementedTypes = interfaces.map((one) => referenceTo(one, [itemType]));
  for (const one of interfaces) (one.implementedBy ??= []).push(referenceTo(engine));
}

/**
 * A member counts as inherited only if the reader can find it on the page of the base class or, if no base class is
 * shown, of an interface. Otherwise, unticking "Inherited" would hide members such as a typed engine's `view`.
 */
export function markOwnMembers(project) {
  for (const owner of classesOf(project).filter(({ name }) => !name.endsWith('Error'))) {
    const parents = owner.extendedTypes ?? owner.implementedTypes ?? [];
    for (const member of owner.children) {
      if (member.flags.isInherited && parents.some((parent) => memberOf(parent.reflection, member.name))) continue;
      for (const one of [member, ...member.getAllSignatures()]) {
        one.setFlag(ReflectionFlag.Inherited, false);
        delete one.inheritedFrom;
      }
    }
  }
}
