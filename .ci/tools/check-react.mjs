// Takes the React example from the manual, and drives it with real React in Chromium. Build first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from './in-chromium.mjs';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

const guide = readFileSync(pathOf('../../docs/other-tools.md'), 'utf8');
const section = guide.split(/^## /m).find((text) => text.startsWith('React\n'));
const example = [...section.matchAll(/```tsx?\n([^]*?)```/g)].map(([, code]) => code).join('\n');

const MOUNT = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  createRoot(document.querySelector('main')).render(<StrictMode><Todos /></StrictMode>);`;

const { outputFiles } = buildSync({
  stdin: { contents: example + MOUNT, loader: 'tsx', resolveDir: pathOf('.') },
  alias: { slicekit: pathOf('../../dist/esm/index.js') },
  // React's development build warns about a misused store, for example one whose snapshot changes on every call.
  define: { 'process.env.NODE_ENV': '"development"' },
  tsconfigRaw: {},
  jsx: 'automatic',
  bundle: true,
  write: false,
});

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()));
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: outputFiles[0].text });

  for (const [button, expected] of [
    ['Add', 'write test ship'],
    ['Add', 'write test ship ship'],
    ['Undo', 'write test ship'],
    ['Undo', 'write test'],
    ['Undo', 'write test'],
    ['Add', 'write test ship'],
  ]) {
    await page.click(`button:text-is("${button}")`);
    assert.equal((await page.locator('li').allTextContents()).join(' '), expected, `after ${button}`);
  }
  assert.deepEqual(complaints, []);
  console.log("ok  the manual's React example edits and undoes");
} finally {
  await browser.close();
}
