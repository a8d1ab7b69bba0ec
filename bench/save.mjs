import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

/** Rewrites what stands between `<!-- name -->` and `<!-- /name -->` in a page, for each name of `parts`. */
export async function saveParts(page, parts) {
  let text = readFileSync(page, 'utf8');
  for (const [name, part] of Object.entries(parts)) {
    const place = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`);
    if (!place.test(text)) throw new Error(`${page} has no place for "${name}"`);
    text = text.replace(place, () => `\n\n${part}\n\n`);
  }
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
}
