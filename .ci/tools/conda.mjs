import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Installs a package from conda-forge into the folder `prefix`, and returns the path of its `program`. */
export function installFromConda(prefix, spec, program) {
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...channel, spec], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return join(prefix, 'bin', program);
}
