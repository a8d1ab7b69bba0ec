// Helpers for the tests that use Vue.
import { effect } from '@vue/reactivity';

/** The latest result of `read`, kept up to date by Vue. */
export function watch<T>(read: () => T) {
  const latest = { value: undefined as T, runs: 0 };
  effect(() => {
    latest.value = read();
    latest.runs++;
  });
  return latest;
}
