// The declared types stop a subclass from reusing the name of an engine's member.
import { typeErrors } from '../support/compiler';
import { ENGINE_CLASSES } from '../support/engines';

function namesOf(instance: object) {
  const names = new Set<string>();
  for (let owner = instance; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  return [...names].filter((name) => name !== 'constructor' && name !== '0');
}

test('a subclass that reuses any name of an engine for a field of its own does not compile', () => {
  const classes = {
    'SliceDynamicArray<number>': 0,
    'RingDynamicArray<number>': 1,
    'ChunkedDynamicArray<number>': 2,
    Int32DynamicArray: 3,
  };
  const lines = Object.entries(classes).flatMap(([name, index]) =>
    namesOf(new ENGINE_CLASSES[index]()).map(
      (field) => `// @ts-expect-error\nexport class C${index}${field} extends kit.${name} { ${field} = 'local'; }`,
    ),
  );
  expect(lines.length).toBeGreaterThan(200);
  expect(typeErrors([], { 'test/collisions.ts': `import * as kit from 'slicekit';\n${lines.join('\n')}` })).toEqual([]);
});
