import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect } from 'vitest';
import { findProgram, root, testWith } from '../../../test/kit/index.js';

const PAGE = pathToFileURL(path.join(root, 'packages/playground/dist/index.html')).href;
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking'];

let launched;
afterAll(async () => (await launched)?.close());

/** Waits until the page shows the results for what was last typed. */
export const settled = (page) => page.locator('main[aria-busy=false]').waitFor();

/** A test on the built page, opened from its file with the network off, or else from `site()`. */
export function pageTest(name, { fragment = '', site, ...options }, body) {
  testWith('chromium')(name, async () => {
    launched ??= chromium.launch({ executablePath: findProgram('chromium'), args: FLAGS });
    const page = await (await launched).newPage({ offline: !site, ...options });
    page.setDefaultTimeout(60_000);
    const faults = [];
    page.on('pageerror', (fault) => faults.push(fault.message));
    page.on('requestfailed', (request) => {
      // A blob needs no network. Its loading is cut short when an edit stops the worker made of it.
      if (!site && !request.url().startsWith('blob:')) faults.push(request.url());
    });
    try {
      await page.goto((site?.() ?? PAGE) + fragment);
      await settled(page);
      await body(page);
      expect(faults).toEqual([]);
    } finally {
      await page.close();
    }
  });
}

export async function replaceText(page, editor, text) {
  await page.getByRole('textbox', { name: editor }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await settled(page);
}

export async function openTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await settled(page);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();
export const text = async (page, selector) => (await texts(page, selector)).join('\n');

/** What is selected in an editor. Focusing it makes that the browser's selection. */
export async function selection(page, editor) {
  await page.getByRole('textbox', { name: editor }).focus();
  await page.waitForFunction(() => !getSelection().isCollapsed);
  return page.evaluate(() => getSelection().toString());
}
