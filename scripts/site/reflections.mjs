// Ways to look things up in TypeDoc's model, in which every module, class, member and guide is a "reflection".
import { ReflectionKind } from 'typedoc';

/** The interfaces that document the array methods. An interface comes after those that it extends. */
export const ARRAY_INTERFACES = [
  'Container',
  'ReadonlyRandomAccess',
  'ReadonlyRandomAccessArray',
  'Sequence',
  'Array',
  'DynamicArraySpecific',
  'OrderedArray',
  'OrderedDynamicArray',
];

/** Everything that the entry points export, by name. */
export function exportsOf(project) {
  const exported = new Map(project.children.flatMap((module) => module.children.map((one) => [one.name, one])));
  // One interface has both names, and `mergeArrayNames` changes which of them its page has.
  const array = exported.get('Array') ?? exported.get('RandomAccessArray');
  return exported.set('Array', array).set('RandomAccessArray', array);
}

/** Finds an export such as `sort`, or a member such as `SortedMap.floor`, in the result of `exportsOf`. */
export function findByPath(exported, path) {
  const [owner, member] = path.split('.');
  return member === undefined ? exported.get(owner) : memberOf(exported.get(owner), member);
}

export const memberOf = (owner, name) => owner?.children?.find((member) => member.name === name);

export const classesOf = (project) => project.getReflectionsByKind(ReflectionKind.Class);

export const guidesOf = (project) => project.getReflectionsByKind(ReflectionKind.Document);

/** The members of every class and interface. */
export const membersOf = (project) =>
  project.getReflectionsByKind(ReflectionKind.ClassOrInterface).flatMap((owner) => owner.children ?? []);

/** The comments of a declaration. A method has one for each overload. */
export const commentsOf = (declaration) =>
  [declaration, ...(declaration.signatures ?? []), declaration.getSignature].flatMap((one) => one?.comment ?? []);

export const textPart = (text) => ({ kind: 'text', text });

export const textOf = (parts) => parts.map((part) => part.text).join('');
