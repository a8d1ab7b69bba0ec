// `npm run test:compatibility`: runs the public tests of the last release against the current dist/. Build first.
//
// The release is taken from git into a temporary folder, whose dist/ and node_modules/ are links to the current ones.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { COMMIT, EXCEPTIONS } from './last-release.mjs';

function checkOutRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'slicekit-compatibility-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', COMMIT], { maxBuffer: 2 ** 28 }),
  });
  for (const name of ['dist', 'node_modules']) symlinkSync(resolve(name), join(folder, name), 'junction');
  return folder;
}

/** Makes the release's examples and type tests compile against the current declarations, instead of its own source. */
function useCurrentTypes(folder) {
  const config = join(folder, 'tsconfig.json');
  const original = readFileSync(config, 'utf8');
  const redirected = original.replaceAll(/\.\/src\/([\w/]+)\.ts/g, './dist/types/$1.d.ts');
  if (redirected === original) throw new Error("The release's tsconfig.json has no paths into src/ to redirect");
  writeFileSync(config, redirected);
  // `jest.dist.config.mjs` skips `*.internal.test.ts`, so this file must be renamed to run.
  renameSync(join(folder, 'test/interfaces/types.internal.test.ts'), join(folder, 'test/interfaces/types.test.ts'));
}

/** Runs Jest, and returns `{ file, title, message }` for each failure, and the number of tests that passed. */
function runTests(folder) {
  const report = join(folder, 'report.json');
  const args = ['--config', 'jest.dist.config.mjs', '--json', '--outputFile', report];
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { stderr } = spawnSync(process.execPath, ['node_modules/jest/bin/jest.js', ...args], options);
  if (!existsSync(report)) throw new Error(`Jest wrote no report:\n${stderr}`);
  const { testResults, numPassedTests } = JSON.parse(readFileSync(report, 'utf8'));
  const failures = testResults
    .filter(({ status }) => status === 'failed')
    .flatMap(({ name, message, assertionResults }) => {
      const file = name.replaceAll('\\', '/').split('/test/').at(-1);
      const failed = assertionResults.filter(({ status }) => status === 'failed');
      if (failed.length === 0) return [{ file, title: 'the file failed to run', message }];
      return failed.map(({ fullName, failureMessages }) => ({ file, title: fullName, message: failureMessages[0] }));
    });
  return { failures, passed: numPassedTests };
}

const folder = checkOutRelease();
useCurrentTypes(folder);
const { failures, passed } = runTests(folder);

const excuses = (exception, { file, title }) => exception.file === file && exception.titles.test(title);
const unexpected = failures.filter((failure) => !EXCEPTIONS.some((exception) => excuses(exception, failure)));
const unused = EXCEPTIONS.filter((exception) => !failures.some((failure) => excuses(exception, failure)));

for (const { file, title, message } of unexpected)
  console.error(`FAILED ${file}: ${title}\n${message.slice(0, 2000)}\n`);
for (const { file, titles } of unused) console.error(`The exception ${titles} for ${file} is no longer needed.`);
const excepted = failures.length - unexpected.length;
console.log(`The tests of ${COMMIT}: ${passed} passed, ${unexpected.length} failed, ${excepted} failed as expected.`);
process.exitCode = passed > 0 && unexpected.length + unused.length === 0 ? 0 : 1;
