import { CONTAINERS } from '../support/containers';
import { ENGINES } from '../support/engines';

const KINDS: [string, (items: number[]) => any][] = [
  ...CONTAINERS.map(({ name, create }): any => [name, create]),
  ...ENGINES,
];

test.each(KINDS)('the callback methods of a %s pass thisArg, as the native ones do', (_, create) => {
  const container = create([1]);
  for (const method of ['forEach', 'map', 'some', 'every', 'find', 'findIndex'].filter((name) => name in container)) {
    const [seen, context] = [[] as unknown[], {}];
    for (const thisArg of [context, undefined]) {
      container[method](function (this: unknown) {
        seen.push(this);
      }, thisArg);
    }
    expect([seen[0] === context, seen[1]]).toEqual([true, undefined]);
  }
});
