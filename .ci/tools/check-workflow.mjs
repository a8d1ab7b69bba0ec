// Checks the GitHub Actions workflows with actionlint. That finds mistakes in the files, but does not run them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installFromConda } from './conda.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'slicekit-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

execFileSync(installFromConda(join(scratch, 'actionlint'), 'actionlint', 'actionlint'), { stdio: 'inherit' });
console.log('ok  actionlint');
