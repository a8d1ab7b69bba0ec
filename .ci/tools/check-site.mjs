// Opens the built reference in Chromium, as a reader would.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { KEYWORDS } from '../../scripts/site/search-keywords.mjs';
import { launchChromium } from './in-chromium.mjs';

const NARROW = 390;
const site = new URL('../../docs/api/', import.meta.url);
const pagesIn = (folder) => readdirSync(new URL(folder, site)).map((name) => folder + name);

for (const path of ['classes/', 'interfaces/', 'functions/'].flatMap(pagesIn)) {
  const text = readFileSync(new URL(path, site), 'utf8').replace(/<[^>]+>/g, '');
  assert.doesNotMatch(
    text,
    /\b(Typed(DynamicArray|Engine)|Sorted(Base|Collection)|Abstract(Array|Container|Collection))\b|ReturnType&lt;/,
    path,
  );
}
console.log('ok  no page names a class that cannot be imported');

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: NARROW, height: 800 } });
  for (const path of [
    'index.html',
    ...pagesIn('documents/'),
    ...pagesIn('classes/').filter((name) => /Sorted|Clamped/.test(name)),
  ]) {
    await page.goto(new URL(path, site).href);
    const width = await page.evaluate(() => globalThis.document.documentElement.scrollWidth);
    assert.ok(width <= NARROW, `${path} is ${width} pixels wide`);
  }
  console.log(`ok  the pages fit a screen of ${NARROW} pixels`);

  const wide = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await wide.goto(new URL('index.html', site).href);
  await wide.waitForSelector('#tsd-nav-container a[href$=".SortedMap.html"]', { state: 'visible', timeout: 10_000 });
  const links = await wide.$$eval('#tsd-nav-container a', (all) => all.map((link) => link.getAttribute('href')));
  assert.match(
    links.find((link) => /(classes|functions|interfaces)\//.test(link)),
    /interfaces\//,
  );
  await wide.waitForSelector('.col-content a[href$=".OrderedDynamicArray.html"]', { timeout: 10_000 });
  await wide.close();
  console.log('ok  the landing page links the interfaces, and the sidebar shows the API with them first');

  await page.click('#tsd-search-trigger');
  for (const [word, name] of Object.entries(KEYWORDS)) {
    await page.fill('#tsd-search-input', word);
    await page.waitForSelector(`#tsd-search-results li:nth-child(-n+5) a[href$=".${name}.html"]`, { timeout: 10_000 });
    await page.fill('#tsd-search-input', '');
    await page.waitForSelector('#tsd-search-results li', { state: 'detached' });
  }
  console.log('ok  each keyword finds its page among the first five results');
} finally {
  await browser.close();
}
