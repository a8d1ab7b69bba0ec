import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';

const PAGE = '<!doctype html><script src="/probe.js"></script><script type="module" src="/main.js"></script>';
const PROBE = `try { eval('1'); window.canEval = true; } catch { window.canEval = false; }
  window.violations = 0;
  addEventListener('securitypolicyviolation', ({ blockedURI }) => (window.violations += blockedURI === 'wasm-eval'));`;

export function launchChromium() {
  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/**
 * Runs `script` in headless Chromium under a policy that forbids `eval`, and returns the first line it logs. It must
 * try WebAssembly against the policy `violations` times.
 */
export async function runInChromium(script, { isIsolated = false, allowsWasm = false, violations = 0 } = {}) {
  const scripts = { '/probe.js': PROBE, '/main.js': script };
  const server = createServer(({ url }, response) => {
    response.setHeader(
      'content-security-policy',
      `default-src 'none'; script-src 'self' ${allowsWasm ? "'wasm-unsafe-eval'" : ''}`,
    );
    if (isIsolated) {
      response.setHeader('cross-origin-opener-policy', 'same-origin');
      response.setHeader('cross-origin-embedder-policy', 'require-corp');
    }
    response.setHeader('content-type', scripts[url] ? 'text/javascript' : 'text/html');
    response.end(scripts[url] ?? PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    page.on('pageerror', (error) => console.error(error));
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const line = (await logged).text();
    assert.equal(await page.evaluate(() => globalThis.canEval), false, 'the policy did not forbid eval');
    assert.equal(await page.evaluate(() => globalThis.crossOriginIsolated), isIsolated);
    // The reports come as tasks of their own.
    assert.equal(
      await page.evaluate(() => new Promise((done) => setTimeout(() => done(globalThis.violations), 200))),
      violations,
    );
    return line;
  } finally {
    await browser.close();
    server.close();
  }
}
