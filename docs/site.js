// Runs on every page of the site. The block keeps these names out of the global scope, which TypeDoc's script shares.
{
  const MAX_RESULTS = 10;
  const { base } = document.documentElement.dataset;

  /** TypeDoc builds the sidebar folded, and after the page has loaded. */
  function unfoldSidebar() {
    const sidebar = document.getElementById('tsd-nav-container');
    const unfold = () => sidebar.querySelectorAll('details').forEach((branch) => (branch.open = true));
    new MutationObserver(unfold).observe(sidebar, { childList: true });
    unfold();
  }

  /** Shows a hint above each table that is too wide for the screen, because phones hide scroll bars. */
  function addScrollHints() {
    for (const table of document.querySelectorAll('.tsd-typography table')) {
      const hint = element('p', { className: 'scroll-hint', hidden: true }, 'Scroll the table sideways for more →');
      table.before(hint);
      new ResizeObserver(() => (hint.hidden = table.scrollWidth <= table.clientWidth)).observe(table);
    }
  }

  function element(tag, properties, ...children) {
    const created = Object.assign(document.createElement(tag), properties);
    created.append(...children);
    return created;
  }

  const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

  /** Drops case, spaces and punctuation, so that "pop front" equals `popFront`. */
  const squash = (text) => wordsOf(text).join('');

  /** Whether `word` begins where a word of `name` begins. "ring" is in `RingDynamicArray`, but not in `toString`. */
  function hasWord(name, word) {
    const words = wordsOf(name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[a-z])(?=\d)/g, ' '));
    return words.some((_, index) => words.slice(index).join('').startsWith(word));
  }

  /** How well one word of the query matches an entry; 0 if it does not match. */
  function scoreWord(word, { name, owner = '', keywords = [], text = '' }) {
    if (squash(name) === word) return 50;
    if (squash(name).startsWith(word)) return 30;
    if (keywords.some((keyword) => squash(keyword).startsWith(word))) return 25;
    if (hasWord(name, word)) return 20;
    if (squash(owner) === word) return 15;
    if (hasWord(owner, word)) return 10;
    return ` ${text}`.includes(` ${word}`) ? 5 : 0;
  }

  /** How well the query matches an entry of `scripts/site/search-index.mjs`; 0 if it does not match. */
  function scoreEntry(words, entry) {
    const query = words.join('');
    const keywords = (entry.keywords ?? []).map(squash);
    if (keywords.includes(query)) return 2000;
    // A copy repeats another class's entry, so it is listed only if the query names its class too: "ring insert".
    if (entry.isCopy && !words.some((word) => hasWord(entry.owner, word) && !hasWord(entry.name, word))) return 0;
    if (squash(entry.name) === query) return 1000;
    const scores = words.map((word) => scoreWord(word, entry));
    if (entry.isCopy && (words.length < 2 || scores.includes(0))) return 0;
    const total = scores.reduce((sum, score) => sum + score, 0);
    const containsPhrase = entry.keywords?.some((keyword) => keyword.includes(' ') && query.includes(squash(keyword)));
    if (containsPhrase) return 500 + total;
    // An entry that matches only some of the words comes after all entries that match every word.
    return scores.includes(0) ? total / 1000 : total;
  }

  function search(query) {
    const words = wordsOf(query);
    if (words.length === 0) return [];
    return window.searchEntries
      .map((entry) => ({ entry, score: scoreEntry(words, entry) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_RESULTS)
      .map(({ entry }) => entry);
  }

  /** A result has the markup of TypeDoc's own results, so that TypeDoc's styles and arrow keys work on it. */
  function renderResult({ name, owner, kind, url }, index) {
    const isGuide = window.translations[`kind_${kind}`] === 'Document';
    const prefix = owner ? [element('span', { className: 'parent' }, owner + (isGuide ? ': ' : '.'))] : [];
    const link = element(
      'a',
      { href: base + url, tabIndex: -1 },
      element('span', { className: 'text' }, ...prefix, name),
    );
    const icon = `<svg width="20" height="20" class="tsd-kind-icon"><use href="#icon-${kind}"/></svg>`;
    link.insertAdjacentHTML('afterbegin', icon);
    return element('li', { id: `search-result-${index}`, role: 'option', ariaSelected: 'false' }, link);
  }

  /** TypeDoc closes its dialog on a `cancel` event, and then also removes the overlay and unlocks the scrolling. */
  const closeDialog = () => document.getElementById('tsd-search').dispatchEvent(new Event('cancel'));

  /** Fills TypeDoc's search dialog. TypeDoc's own search stays idle, because the site has no index in its format. */
  function connectSearch() {
    const input = document.getElementById('tsd-search-input');
    const list = document.getElementById('tsd-search-results');
    const update = () => {
      if (!window.searchEntries) return;
      const query = input.value.trim();
      const results = search(query);
      const message = query && results.length === 0 ? [element('div', {}, `No results found for "${query}"`)] : [];
      input.setAttribute('aria-activedescendant', '');
      list.replaceChildren(...results.map(renderResult));
      document.getElementById('tsd-search-status').replaceChildren(...message);
    };
    input.addEventListener('input', update);
    // TypeDoc handles Enter only after an arrow key has selected a result.
    input.addEventListener('keydown', ({ key, isComposing }) => {
      if (key === 'Enter' && !isComposing && !input.getAttribute('aria-activedescendant'))
        list.querySelector('a')?.click();
    });
    // A result on the current page loads no new page, so the dialog would stay open in front of it.
    list.addEventListener('click', ({ target }) => target.closest('a') && closeDialog());
    document.getElementById('tsd-search-script').addEventListener('load', update);
    update();
  }

  if (base === './') unfoldSidebar();
  addScrollHints();
  connectSearch();
}
