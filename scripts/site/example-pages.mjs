// Gives each file of `examples/` that a guide names a page below that guide, so that a reader can open the file.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DocumentReflection, normalizePath } from 'typedoc';
import { guidesOf, textOf } from './reflections.mjs';

export function addExamplePages(project) {
  const guides = guidesOf(project);
  for (const path of readdirSync('examples').map((name) => `examples/${name}`)) {
    const guide = guides.find(({ content }) => textOf(content).includes(path));
    if (!guide) continue;
    const content = [
      { kind: 'text', text: `# ${path}\n\n` },
      { kind: 'code', text: `\`\`\`ts\n${readFileSync(path, 'utf8')}\`\`\`` },
    ];
    const page = new DocumentReflection(path, guide, content, {});
    project.registerReflection(page, undefined, undefined);
    guide.addChild(page);
    // This makes a Markdown link to the file lead to the page as well.
    project.files.registerReflection(normalizePath(resolve(path)), page);
  }
}
