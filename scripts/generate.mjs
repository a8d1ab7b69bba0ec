// The last step of each generate-*.mjs script: write the generated files, or check that they are up to date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';

/** Formats `text` with Prettier, if Prettier supports the type of file at `path`. */
async function formatted(path, text) {
  const { inferredParser } = await getFileInfo(path);
  if (!inferredParser) return text;
  return format(text, { ...(await resolveConfig(path)), filepath: path });
}

/**
 * Formats and writes generated files. `files` maps each path to its text. With `--check` on the command line, nothing
 * is written, and the process fails if any file is out of date.
 */
export async function generate(files) {
  const isCheckOnly = process.argv.includes('--check');
  for (const [path, text] of Object.entries(files)) {
    const wanted = await formatted(path, text);
    if (!isCheckOnly) {
      writeFileSync(path, wanted);
    } else if (!existsSync(path) || readFileSync(path, 'utf8') !== wanted) {
      console.error(`${path} is out of date. If the change is intended, run: npm run generate`);
      process.exitCode = 1;
    }
  }
}
