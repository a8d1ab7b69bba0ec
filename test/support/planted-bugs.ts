import type { ContractCase } from 'slicekit/testing';

/** The message of the first case that fails. */
export function firstFailure(cases: ContractCase[]) {
  for (const { name, run } of cases) {
    try {
      run();
    } catch (error) {
      return `${name}: ${(error as Error).message}`;
    }
  }
  return 'none';
}

/** A planted bug. `sound` is the correct method that the bug replaces. */
export type Fault = (array: any, sound: (...args: any[]) => any, ...args: any[]) => unknown;

export function planted<A extends object>(array: A, method: string, fault: Fault): A {
  const sound = (array as any)[method].bind(array);
  return Object.assign(array, { [method]: (...args: unknown[]) => fault(array, sound, ...args) });
}
