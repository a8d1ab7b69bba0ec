// The release that `npm run test:compatibility` holds the current build to. Update both exports after each release.

/** The commit of the last release. */
export const COMMIT = 'd386914';

/**
 * The tests of that release that are expected to fail now. `titles` matches the full titles of tests in `file`. The
 * only valid reasons are a corrected result or message, and a test that reads a private field.
 */
export const EXCEPTIONS = [
  {
    file: 'order/natural-order.test.ts',
    titles: /points to the functions that order it/,
    reason: "naturalOrder's message has a hint about mixedOrder after its released text.",
  },
  {
    file: 'core/errors.test.ts',
    titles: /a bad result of a comparator is shown/,
    reason: 'The same hint about mixedOrder.',
  },
  {
    file: 'algorithms/argument-checks.test.ts',
    titles: /a view of a sorted container is read-only/,
    reason:
      'A read-only view has no writing methods. Calling one is still a TypeError, but with the message of the runtime.',
  },
  {
    file: 'containers/heaps/keyed-priority-queue.test.ts',
    titles: /for a page|counting down|is in pages/,
    reason: 'These tests read private fields, to check the pages that the queue no longer has.',
  },
  {
    file: 'containers/sorted/sorted-array.test.ts',
    titles: /^many ties in a SortedArray/,
    reason: 'These tests call a private method of the tree, which has been renamed.',
  },
];
