import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGrammar, printRules, projectFile, runs } from '../../../test/kit/index.js';
import { load } from '../src/load.js';
import { diagramFiles, diagramPage } from '../src/views/index.js';

const draft = (text, name = 'g.ell') => load({ name, text }).draft;
const scanned = (rules, name) => draft(`TOKEN %skip /\\n/ RULE ${rules}`, name);
const captured = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const modula2 = draft(projectFile('examples/modula2/modula2.ell'));

function geometry(svg) {
  const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
  const boxes = captured(svg, /class="(?:rule|literal|token)"><rect (.*?) rx/g).map(numbers);
  const tracks = captured(/class="track" d="(.*?)"/.exec(svg)[1], /M([^M]*)/g).map((track) =>
    track.split(/[LA]/).map((step) => numbers(step).slice(-2)),
  );
  const ends = captured(svg, /<circle class="\w+" (.*?) r=/g).map(numbers);
  return { boxes, tracks, ends, size: numbers(/viewBox="0 0 (.*?)"/.exec(svg)[1]) };
}

/** Boxes stay apart and in the picture, and no track ends in the open. */
function expectSound(svg) {
  const { boxes, tracks, ends, size } = geometry(svg);
  const overlap = ([x, y, width, height], [u, v, across, down]) =>
    x < u + across && u < x + width && y < v + down && v < y + height;
  expect(
    boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other))),
  ).toEqual([]);
  const corners = [
    ...tracks.flat(),
    ...boxes.flatMap(([x, y, w, h]) => [
      [x, y],
      [x + w, y + h],
    ]),
  ];
  expect(corners.filter(([x, y]) => x < 0 || y < 0 || x > size[0] || y > size[1])).toEqual([]);
  const liesOn = ([x, y], track) =>
    track
      .slice(1)
      .some(([u, v], at) => v === y && track[at][1] === y && (u - x) * (track[at][0] - x) <= 0);
  const isLoose = (point, own) =>
    !ends.some((end) => String(end) === String(point)) &&
    !tracks.some((track) => track !== own && liesOn(point, track));
  expect(
    tracks.flatMap((track) => [track[0], track.at(-1)].filter((point) => isLoose(point, track))),
  ).toEqual([]);
}

test('the diagrams of random grammars are sound at any width', () => {
  const sound = (grammar, width) => {
    for (const { text } of diagramFiles(scanned(printRules(grammar)), { width })) expectSound(text);
  };
  fc.assert(fc.property(anyGrammar, fc.integer({ min: 200, max: 900 }), sound), runs(60));
});

test.each([720, 640, 570, 520])('the rules of Modula-2 wrap to %i pixels', (width) => {
  for (const { name, text } of diagramFiles(modula2, { width })) {
    expect(geometry(text).size[0], name).toBeLessThanOrEqual(width);
    expectSound(text);
  }
});

test('every link of the page leads to a rule, and it loads nothing', () => {
  const page = diagramPage(modula2);
  expect(new Set(captured(page, /href="(.*?)"/g))).toEqual(
    new Set(captured(page, / id="(.*?)"/g).map((id) => `#${id}`)),
  );
  expect(page).not.toMatch(/<script|src=|url\(|@import/);
});

test('the page says who uses whom', () => {
  const page = diagramPage(scanned("s : t t . t : 'a' u . u : 'b' . v : t ."));
  const words = (id) =>
    new RegExp(`id="${id}">([^]*?)</section>`).exec(page)[1].replace(/<.*?>/g, '');
  expect(words('t')).toContain('UsesuUsed bys, v');
  expect(words('s')).toContain('start symbol');
  expect(words('v')).toContain('unreachable');
});

test('a symbol with a repeated separator and itself is drawn once', () => {
  const labels = (rules) => captured(diagramFiles(scanned(rules))[0].text, /<text x.*?>(.*?)</g);
  expect(labels("s : 'a' ( ',' { act(); } 'a' ) * .")).toEqual(['a', ',']);
  expect(labels("s : 'a' ( ',' 'a' ) + .")).toEqual(['a', ',', 'a']);
  expect(labels("s : 'a' ( ',' 'b' ) * .")).toEqual(['a', ',', 'b']);
});

test.each([
  ["s : 'if' s [ 'else' s ] | 'x' .", ['rival', 'warning'], "'else' can both start and follow it"],
  ["s : 'a' 'b' | 'a' 'c' .", ['rival', 'error'], 'never taken'],
  ["s : s 'a' | 'b' .", ['error'], 'left-recursive'],
  ["s : 'a' | | .", ['rival', 'error'], 'never taken'],
  ["s : 'a' ( ',' 'a' ) * ',' .", ['error', 'rival'], 'never ends'],
  ["s : 'a' ( ',' 'a' ) * .", [], 'Syntax of g.ell'],
])('%s is marked %j', (rules, kinds, message) => {
  const page = diagramPage(scanned(rules));
  expect(captured(page, /class="mark (\w+)"/g)).toEqual(kinds);
  expect(page).toContain(message);
});

test('text from the grammar stays text', () => {
  const language = draft(
    `TOKEN t /<i>/ RULE s : '</svg><i>' '&lt;"' '\u0001\u202e' t | '</svg><i>' .`,
    '"><i>--.ell',
  );
  for (const text of [diagramPage(language), diagramFiles(language)[0].text]) {
    expect(text).not.toContain('<i>');
    expect(text).toContain('&amp;lt;&quot;');
    expect(text).toContain('U+0001U+202E');
  }
});

test('files have names that any file system keeps apart, and link by them', () => {
  const long = 'x'.repeat(300);
  const files = diagramFiles(scanned(`a : A con ${long} . A : 'a' . con : 'c' . ${long} : 'x' .`));
  const names = ['a.svg', 'A-2.svg', 'con-1.svg', `${long.slice(200)}.svg`];
  expect(files.map(({ name }) => name)).toEqual(names);
  expect(captured(files[0].text, /href="(.*?)"/g)).toEqual(names.slice(1));
  expect(captured(files[1].text, /href="(.*?)"/g)).toEqual(['a.svg']);
  for (const { text } of files) expect(text.split('\n')[1]).toMatch(/^<desc>Generated by Ellkit/);
});

test('~, %eof, lazy parts and tests are drawn', () => {
  const [{ text }] = diagramFiles(scanned("s : %test { a < b } x='a' | ~ 'a' *? 'b' %eof ."));
  expectSound(text);
  expect(captured(text, /class="token">.*?<text.*?>(.*?)</g)).toEqual([
    expect.stringMatching(/^any token but .+a/),
    'end of input',
  ]);
  expect(captured(text, /mark remark"><title>(.*?)</g)).toEqual([
    expect.stringMatching(/^only if a &\S+; b$/),
    'leaving comes first',
  ]);
});
