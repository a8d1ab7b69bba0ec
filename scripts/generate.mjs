import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';

/** Writes each `path: text`, formatted. With --check on the command line, fails instead if a file would change. */
export async function generate(files) {
  for (const [path, text] of Object.entries(files)) {
    const { inferredParser } = await getFileInfo(path);
    const wanted = inferredParser ? await format(text, { ...(await resolveConfig(path)), filepath: path }) : text;
    if (!process.argv.includes('--check')) {
      writeFileSync(path, wanted);
    } else if (!existsSync(path) || readFileSync(path, 'utf8') !== wanted) {
      console.error(`${path} is out of date. If the change is intended, run: npm run generate`);
      process.exitCode = 1;
    }
  }
}
