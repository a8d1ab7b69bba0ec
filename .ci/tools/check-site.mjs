// Opens the built reference in Chromium, and does what a first-time reader would do.
/* global document */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { KEYWORDS } from '../../scripts/site/search-keywords.mjs';
import { launchChromium } from './in-chromium.mjs';

const PHONE = { width: 390, height: 800 };
const DESKTOP = { width: 1280, height: 800 };

const site = new URL('../../docs/api/', import.meta.url);
const pagesIn = (folder) => readdirSync(new URL(folder, site)).map((name) => folder + name);
const GUIDES = ['index.html', ...pagesIn('documents/')];
const API_PAGES = ['classes/', 'interfaces/', 'functions/', 'types/'].flatMap(pagesIn);

/** The address of an export such as `sort`, or of a member such as `SortedMap.floor`. */
function urlOf(path) {
  const [name, member] = path.split('.');
  const file = API_PAGES.find((candidate) => candidate.endsWith(`.${name}.html`));
  assert.ok(file, `${name} has no page`);
  return new URL(member ? `${file}#${member.toLowerCase()}` : file, site).href;
}

const browser = await launchChromium();
const page = await browser.newPage();
const pageErrors = [];
page.on('pageerror', (error) => pageErrors.push(error));

async function open(url) {
  await page.goto(new URL(url, site).href);
  await page.waitForSelector('.col-content');
}

/** Runs one check. A failure is reported, and the remaining checks still run. */
async function check(title, run, viewport = DESKTOP) {
  try {
    await page.setViewportSize(viewport);
    await run();
    assert.deepEqual(pageErrors.splice(0), []);
    console.log(`ok  ${title}`);
  } catch (error) {
    console.error(`FAILED  ${title}\n${error.stack}`);
    process.exitCode = 1;
  }
}

/** Opens the page of a class or an interface, and returns the text of each member's entry by the member's name. */
async function entriesOf(owner) {
  await open(urlOf(owner));
  const entries = await page.$$eval('section.tsd-member', (sections) =>
    sections.map((section) => [section.querySelector('h3 > span').textContent, section.textContent]),
  );
  assert.ok(entries.length > 0, `${owner} has no members`);
  return Object.fromEntries(entries.map(([name, text]) => [name, text.replace(/\s+/g, ' ')]));
}

const linksIn = (selector) =>
  page.$$eval(`${selector} a[href]`, (links) => links.map(({ textContent, href }) => ({ text: textContent, href })));

async function openSearch(url = 'index.html') {
  await open(url);
  await page.waitForFunction(() => globalThis.searchEntries);
  await page.click('#tsd-search-trigger');
}

/** Types a query into the open search dialog, and returns the addresses of the results. */
async function search(query) {
  await page.fill('#tsd-search-input', query);
  return (await linksIn('#tsd-search-results')).map(({ href }) => href);
}

await check('no page shows a class that cannot be imported, or raw syntax', () => {
  const hiddenClass = /\b(Typed(DynamicArray|Engine)|Sorted(Base|Collection)|(Readonly)?ArrayView)\b/;
  for (const path of [...API_PAGES, ...pagesIn('modules/')]) {
    const html = readFileSync(new URL(path, site), 'utf8');
    const text = html.replace(/<[^>]+>/g, '');
    assert.doesNotMatch(text, hiddenClass, path);
    assert.doesNotMatch(text, /slicekit!|\{@link|@cost/, path);
    assert.doesNotMatch(html, /tsd-tag-cost/, path);
    if (!path.includes('.ItemIterator.')) assert.doesNotMatch(text, /ReturnType&lt;/, path);
  }
});

await check(
  `the pages fit a screen of ${PHONE.width} pixels, and a table that scrolls says so`,
  async () => {
    for (const path of [...GUIDES, ...pagesIn('classes/').filter((name) => /Sorted|Clamped/.test(name))]) {
      await open(path);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.ok(width <= PHONE.width, `${path} is ${width} pixels wide`);
      await page.waitForFunction(() =>
        [...document.querySelectorAll('.col-content table')].every(
          (table) =>
            table.scrollWidth <= table.clientWidth ||
            table.previousElementSibling.matches('.scroll-hint:not([hidden])'),
        ),
      );
    }
  },
  PHONE,
);

await check('the first page links the interfaces, and the sidebar shows the API with them first', async () => {
  await open('index.html');
  await page.waitForSelector('#tsd-nav-container a[href$=".SortedMap.html"]');
  const links = await linksIn('#tsd-nav-container');
  assert.match(links.find(({ href }) => /(classes|functions|interfaces)\//.test(href)).href, /interfaces\//);
  await page.waitForSelector('.col-content a[href$=".OrderedDynamicArray.html"]');
});

await check('every array method has an example, and lists its errors', async () => {
  const neverThrow = `length len isEmpty values [iterator] toString reverse backward at includes entries
    cap shrink clear removeAll clone`.split(/\s+/);
  for (const owner of [
    'DynamicArray',
    'OrderedDynamicArray',
    'SliceDynamicArray',
    'ChunkedDynamicArray',
    'Float64DynamicArray',
  ]) {
    for (const [name, text] of Object.entries(await entriesOf(owner))) {
      if (['constructor', 'from', 'of', 'adopt'].includes(name)) continue;
      assert.match(text, /Example/, `${owner}.${name} has no example`);
      const isEngine = !['DynamicArray', 'OrderedDynamicArray'].includes(owner);
      if (!isEngine && !neverThrow.includes(name)) assert.match(text, /Throws/, `${owner}.${name} lists no errors`);
    }
  }
});

await check('the main methods of every container have an example that uses the container', async () => {
  const sorted = 'has delete floor ceiling within';
  const mainMethods = {
    Stack: 'push pop peek',
    Queue: 'enqueue dequeue peek',
    CircularBuffer: 'push append pop popFront',
    PriorityQueue: 'enqueue enqueueAll dequeue peek delete',
    MinQueue: 'enqueue dequeue peek peekPriority',
    KeyedPriorityQueue: 'set get has delete dequeue peek',
    TopK: 'add addAll toSorted',
    SortedArray: 'add get has delete deleteExact floor ceiling',
    SortedSet: `add union intersection difference ${sorted}`,
    SortedMap: `set get cursor ${sorted}`,
  };
  for (const [owner, names] of Object.entries(mainMethods)) {
    const entries = await entriesOf(owner);
    for (const name of names.split(' '))
      assert.match(entries[name], new RegExp(`Example.*new ${owner}\\b`), `${owner}.${name}`);
  }
  for (const [name, text] of Object.entries(await entriesOf('Cursor'))) assert.match(text, /Example.*\.cursor\(/, name);
});

await check("an example on a class's page uses that class, or is a link to an example", async () => {
  for (const path of pagesIn('classes/').filter((name) => !name.includes('.Abstract'))) {
    await open(path);
    const owner = path.split('.').at(-2);
    const examples = await page.locator('section.tsd-member .tsd-tag-example pre').allTextContents();
    for (const code of examples) assert.match(code, new RegExp(`\\b${owner}\\b`), path);
  }
  await open(urlOf('Float64DynamicArray'));
  await page.click('section.tsd-member:has(#extend) .tsd-tag-example a:has(code)');
  await page.waitForURL(urlOf('DynamicArraySpecific.extend'));
  assert.ok(await page.isVisible('section.tsd-member:has(#extend) .tsd-tag-example pre'));
});

await check("each engine's overview links to sort and wrapOrdered", async () => {
  for (const path of pagesIn('classes/').filter((name) => /(?<!Abstract|Shared)DynamicArray/.test(name))) {
    await open(path);
    const links = (await linksIn('.col-content > section.tsd-comment')).map(({ href }) => href);
    for (const name of ['sort', 'wrapOrdered']) assert.ok(links.includes(urlOf(name)), `${path} lacks ${name}`);
  }
});

await check('CircularBuffer names the functions that refuse it', async () => {
  await open(urlOf('CircularBuffer'));
  const overview = await page.textContent('.col-content > section.tsd-comment');
  const kit = await import('../../dist/node/index.mjs');
  const buffer = new kit.CircularBuffer(2);
  for (const [name, ...args] of [['dedupe'], ['compact'], ['extract', 0, 0]]) {
    assert.throws(() => kit[name](buffer, ...args), TypeError);
    assert.ok(overview.includes(name), name);
  }
});

await check("every function's page has a cost, and each cost comes from a tag", async () => {
  for (const path of pagesIn('functions/').filter((name) => !name.endsWith('Contract.html'))) {
    assert.match(readFileSync(new URL(path, site), 'utf8'), /<strong>Cost:/, path);
  }
  const source = new URL('../../src/', import.meta.url);
  for (const path of readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    assert.doesNotMatch(readFileSync(new URL(path, source), 'utf8'), /\*\*Cost:/, path);
  }
});

await check('each entry gives the cost for the class on whose page it stands', async () => {
  const costs = {
    SliceDynamicArray: { get: 'O(1).', popFront: 'O(n).', insert: 'Amortised O(n - index).' },
    RingDynamicArray: { get: 'O(1).', popFront: 'O(1).', insert: 'Amortised O(min(index, n - index)).' },
    ChunkedDynamicArray: { get: 'O(log n)', push: 'O(log n).', insert: 'O(log n).', len: 'O(1).' },
    Float64DynamicArray: { get: 'O(1).', pushFront: 'O(n).' },
    CircularBuffer: { get: 'O(1).' },
    SortedSet: { forEach: 'O(n).' },
    TopK: {
      forEach:
        'O(n). In addition, the items are first sorted into the order in which they were added, which takes O(k log k).',
    },
  };
  for (const [owner, expected] of Object.entries(costs)) {
    const entries = await entriesOf(owner);
    for (const [name, cost] of Object.entries(expected)) {
      assert.ok(entries[name].includes(`Cost: ${cost}`), `${owner}.${name} does not cost ${cost}`);
      assert.doesNotMatch(entries[name], /On a \w+:/);
    }
  }
  assert.match((await entriesOf('Float64DynamicArray')).append, /Cost: Amortised O\(k\)/);
  assert.match((await entriesOf('SortedArray')).get, /O\(log n\)/);
  assert.match((await entriesOf('DynamicArray')).insert, /On a RingDynamicArray: .* On a ChunkedDynamicArray: /);
});

await check('only the base classes have primitives, and advice on how to write them', async () => {
  const primitives = {
    AbstractContainer: ['len', 'values'],
    AbstractReadonlyArray: ['len', 'readItem'],
    AbstractArray: ['len', 'readItem', 'writeItem'],
    AbstractDynamicArray: ['cap', 'len', 'readItem', 'reallocate', 'replaceItems', 'writeItem'],
  };
  for (const [owner, expected] of Object.entries(primitives)) {
    await open(urlOf(owner));
    const names = await page.locator('details[class*=member-group]:has(h2:text-is("Primitives")) h3 > span').all();
    assert.deepEqual(await Promise.all(names.map((name) => name.textContent())), expected);
  }
  for (const path of pagesIn('classes/').filter((name) => !name.includes('.Abstract'))) {
    assert.doesNotMatch(readFileSync(new URL(path, site), 'utf8'), /Primitives|The base class|generator method/, path);
  }
});

await check('a member is called inherited only if it is', async () => {
  const entries = await entriesOf('TopK');
  assert.match(entries.forEach, /Inherited from/);
  for (const name of ['constructor', 'len', 'values']) assert.doesNotMatch(entries[name], /Inherited from/, name);
});

await check('pop, popFront and dequeue say how to avoid the exception', async () => {
  const popMethods = ['SliceDynamicArray.pop', 'SliceDynamicArray.popFront', 'Stack.pop'];
  const dequeueMethods = ['Queue', 'PriorityQueue', 'MinQueue', 'KeyedPriorityQueue'].map((name) => `${name}.dequeue`);
  for (const path of [...popMethods, ...dequeueMethods]) {
    const [owner, name] = path.split('.');
    const text = (await entriesOf(owner))[name];
    for (const answer of [/isEmpty/, /drain/]) assert.match(text, answer, `${path} does not mention ${answer.source}`);
  }
});

await check('the first page says how to install, and the search finds that section and the guides', async () => {
  await openSearch();
  assert.match(await page.textContent('.col-content'), /npm install slicekit/);
  assert.match((await search('install')).slice(0, 3).join(' '), /index\.html#install/);
  assert.match((await search('getting started'))[0], /documents\/Getting_started/);
  assert.match((await search('architecture'))[0], /documents\/Architecture/);
});

await check('each keyword finds its entry first', async () => {
  await openSearch();
  for (const [keyword, path] of Object.entries(KEYWORDS))
    assert.equal((await search(keyword))[0], urlOf(path), keyword);
});

await check("a search for a method lists the interface's entry, and no inherited copy", async () => {
  const methods = Object.keys(await entriesOf('DynamicArraySpecific'));
  await openSearch();
  for (const name of methods) {
    const results = await search(name);
    assert.equal(results[0], urlOf(`DynamicArraySpecific.${name}`));
    assert.ok(!results.some((url) => /Int\d+DynamicArray\.html#/.test(url)), `${name} finds inherited copies`);
  }
  assert.equal((await search('RingDynamicArray.insert'))[0], urlOf('RingDynamicArray.insert'));
});

await check('a query with punctuation gives results, or says that there are none', async () => {
  await openSearch();
  for (const query of ['a:b', ':', 'pop^', 'pop~x', '+', '-', '*', '\\', 'cut(', '<b>', 'constructor', '並べ替え']) {
    const results = await search(query);
    if (results.length === 0)
      assert.equal(await page.textContent('#tsd-search-status'), `No results found for "${query}"`);
  }
});

await check('the arrow keys and Enter open a search result', async () => {
  await openSearch();
  await search('cut');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(urlOf('DynamicArraySpecific.cut'));
});

await check('Enter alone opens the first result', async () => {
  await openSearch();
  await search('ordered map');
  await page.keyboard.press('Enter');
  await page.waitForURL(urlOf('SortedMap'));
});

await check('choosing a result on the current page closes the dialog, and shows the entry', async () => {
  for (const keys of [[], ['Enter'], ['ArrowDown', 'Enter']]) {
    await openSearch(urlOf('DynamicArraySpecific'));
    await search('reserve');
    if (keys.length === 0) await page.click('#tsd-search-results a');
    for (const key of keys) await page.keyboard.press(key);
    await page.waitForSelector('#tsd-search', { state: 'hidden' });
    assert.equal(page.url(), urlOf('DynamicArraySpecific.reserve'));
    // A leftover overlay would intercept this click.
    await page.click('#reserve', { trial: true });
    assert.notEqual(await page.evaluate(() => document.body.style.overflow), 'hidden');
  }
});

await check('a search in ordinary words has its answer among the first three results', async () => {
  await openSearch();
  for (const [query, answer] of Object.entries({
    'bundle size': /Performance\.html#bundle-size/,
    'ring sort': /\.RingDynamicArray\.html$/,
    react: /#react$/,
    redux: /#redux-toolkit$/,
    indexeddb: /#structuredclone/,
    dayjs: /#messy-columns$/,
    'blank cells': /#messy-columns$/,
    'drag selected rows': /#moving-several-selected-items$/,
    metro: /#importing$/,
    'react native': /#react-native$/,
    cloudflare: /#other-runtimes$/,
  })) {
    const results = (await search(query)).slice(0, 3);
    assert.ok(
      results.some((url) => answer.test(url)),
      `${query} finds ${results}`,
    );
  }
  assert.doesNotMatch((await search('ring')).join(' '), /#tostring/);
});

await check("a method's name in a guide opens the method, and another library's names are not linked", async () => {
  const methodLinks = [];
  for (const path of GUIDES) {
    await open(path);
    const links = await linksIn('.col-content .tsd-typography');
    methodLinks.push(...links.filter(({ text }) => /^(\w+\.)?(lowerBound|min|sort)$/.test(text)));
    if (!path.includes('Coming_from_other')) continue;
    const foreignCells = page.locator('td:first-child', { hasText: /lowerBound|orderBy/ });
    assert.ok((await foreignCells.count()) > 0);
    assert.equal(await foreignCells.locator('a').count(), 0);
  }
  assert.ok(methodLinks.length > 0);
  for (const { text, href } of methodLinks) assert.ok(href.endsWith(`#${text.split('.').at(-1).toLowerCase()}`), href);
});

await check('a typed engine shows as an OrderedDynamicArray, and keeps its own methods', async () => {
  for (const name of ['DynamicArray', 'OrderedDynamicArray']) {
    await open(urlOf(name));
    await page.waitForSelector('.tsd-panel:has(> h4:text-is("Implemented by")) a[href$=".Float64DynamicArray.html"]');
  }
  await open(urlOf('Float64DynamicArray'));
  await page.waitForSelector('.tsd-panel:has(> h4:text-is("Implements")) a[href$=".OrderedDynamicArray.html"]');
  const toggleInherited = () => page.$eval('#tsd-filter-inherited', (checkbox) => checkbox.click());
  await toggleInherited();
  const shown = await Promise.all(['#view', '#take', '#cut'].map((id) => page.isVisible(id)));
  await toggleInherited();
  assert.deepEqual(shown, [true, true, false]);
});

await check('Array and RandomAccessArray share one page, which explains the two names', async () => {
  await open('index.html');
  const links = (await linksIn('.col-content')).filter(({ text }) => /^(RandomAccess)?Array$/.test(text));
  assert.deepEqual([...new Set(links.map(({ href }) => href))], [urlOf('RandomAccessArray')]);
  await open(urlOf('RandomAccessArray'));
  assert.match(await page.textContent('.col-content'), /two names, RandomAccessArray and Array/);
});

await check('the contract links its interface, and the guide links its example', async () => {
  await open(urlOf('dynamicArrayContract'));
  assert.ok((await linksIn('.tsd-comment')).some(({ text, href }) => text === 'DynamicArray' && href === urlOf(text)));
  await open('documents/Implementing_the_interfaces.html');
  await page.locator('.col-content a[href*="gap-buffer"]').first().click();
  await page.waitForURL(/gap-buffer/);
  assert.match(await page.textContent('.col-content pre'), /extends AbstractDynamicArray/);
});

await browser.close();
