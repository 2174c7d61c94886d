// These tests serve the page, so that the sandbox has a network and an origin to be kept from.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { root } from '../../../test/kit/index.js';
import { fromFragment, toFragment } from '../src/state.js';
import { pageTest, replaceText, settled, text } from './browser.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const requests = [];
const server = http.createServer(({ url }, response) => {
  requests.push(url);
  const file = path.join(root, 'packages/playground/dist', url);
  response.setHeader('Access-Control-Allow-Origin', '*');
  response.setHeader('Content-Type', TYPES[path.extname(url)] ?? 'text/plain');
  response.end(fs.existsSync(file) ? fs.readFileSync(file) : '');
});
server.on('upgrade', ({ url }, socket) => {
  requests.push(url);
  socket.destroy();
});
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => void server.close());

const origin = () => `http://127.0.0.1:${server.address().port}`;
const site = () => `${origin()}/index.html`;
const acting = (code) => `TOKEN %skip /[^]/ RULE s<unknown> : { ${code} } .`;
const link = (grammar) => toFragment({ ...fromFragment(''), grammar });
const value = (page) => text(page, '#value pre span');

pageTest('the value follows the input, and a file needs no server for it', {}, async (page) => {
  expect(await value(page)).toBe('42');
  await replaceText(page, 'Input', '1 + (2');
  expect(await value(page)).toBe('3');
  await page.getByLabel('Example').selectOption({ label: 'TOML' });
  await settled(page);
  await replaceText(page, 'Input', 'a = 1\na = 2\nb.c = [true]\n');
  expect(await value(page)).toMatch(/^2:1: .*\n\{ a: \d, b: \{ c: \[ true \] \} \}$/);
  await replaceText(page, 'Grammar', acting("console.log('<img>', [1]); throw new Error('no');"));
  expect(await value(page)).toBe('<img> [ 1 ]\nAn action threw Error: no');
});

pageTest(
  "a link's code waits for a click",
  { site, fragment: link(acting('s0 = 6 * 7;')) },
  async (page) => {
    const expectWaiting = async () => {
      await page.getByText('came in a link').waitFor();
      await settled(page);
      expect(await value(page)).toContain('has not run');
    };
    await expectWaiting();
    await replaceText(page, 'Grammar', acting('s0 = 6 * 8;'));
    await expectWaiting();
    await page.getByRole('button', { name: 'Run the actions' }).click();
    await settled(page);
    expect(await value(page)).toBe('48');

    // The click was for that grammar, and not for the next link in the same tab.
    await page.goto(site() + link(acting('s0 = 6 * 9;')));
    await expectWaiting();
    await page.getByLabel('Example').selectOption({ label: 'A sum' });
    await page.getByRole('textbox', { name: 'Grammar' }).press('ControlOrMeta+z');
    await settled(page);
    expect(await value(page)).toBe('42');
    await page.goBack();
    await expectWaiting();
  },
);

pageTest(
  'actions reach neither the network nor the page, and are stopped',
  { site },
  async (page) => {
    const url = JSON.stringify(`${origin()}/reached`);
    const tries = [
      `fetch(${url})`,
      `importScripts(${url})`,
      `(0, eval)('import(${url})')`,
      `new Promise((onopen, onerror) => Object.assign(new WebSocket(${url}.replace('http', 'ws')), { onopen, onerror }))`,
      "indexedDB.open('a')",
      'parent.document',
    ];
    const all = tries.map((each) => `(async () => ${each})().then(() => 1, () => 0)`);
    await replaceText(page, 'Grammar', acting(`s0 = Promise.all([origin, ${all}]);`));
    expect(await value(page)).toBe('[ "null", 0, 0, 0, 0, 0, 0 ]');
    expect(requests).not.toContain('/reached');

    await replaceText(page, 'Grammar', acting('for (;;);'));
    expect(await value(page)).toBe('Stopped after 5 seconds.');
    expect(page.frames()).toHaveLength(1);
    await vi.waitFor(() => expect(page.workers()).toHaveLength(1), { timeout: 30_000 });
    await replaceText(page, 'Grammar', acting("s0 = 'again';"));
    expect(await value(page)).toBe('"again"');
  },
);
