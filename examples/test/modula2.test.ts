import fs from 'node:fs';
import path from 'node:path';
import { decode } from '@ellkit/core';
import { beforeAll, expect, test } from 'vitest';
import { ok, testWith } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';

let place;
let parse;
beforeAll(async () => {
  place = copyOf('modula2');
  generateIn(place, 'modula2.ell', { target: 'javascript' });
  ({ parse } = await place.load('Modula2.js'));
});

const inModule = (text) => `MODULE M; ${text} END M.`;

test('the sample parses, and a missing THEN in it is one error', () => {
  const sample = place.read('sample.mod');
  expect(parse(sample).errors).toEqual([]);
  expect(parse(sample.replace('NIL THEN', 'NIL')).errors).toMatchObject([
    { edits: [{ kind: 'insert', token: "'THEN'" }] },
  ]);
});

test.each([
  'DEFINITION MODULE M; EXPORT QUALIFIED T; TYPE T; P = PROCEDURE (VAR ARRAY OF T): T; END M.',
  'IMPLEMENTATION MODULE M [4]; END M.',
  inModule('TYPE R = RECORD CASE A.B OF | 1..2, 3: a: T | END; CASE : T OF ELSE END END;'),
  inModule('TYPE A = ARRAY CARDINAL [1..5], (x, y) OF POINTER TO SET OF [0C..177C];'),
  inModule('BEGIN ; a^.b[1, 2] := {} + M.S{1..2} * 1.E3 / 0FFH; P; P(); RETURN'),
])('accepts %s', (text) => expect(parse(text).errors).toEqual([]));

test.each([
  'DEFINITION MODULE M; BEGIN END M.',
  inModule('TYPE T;'),
  inModule('BEGIN a := b < c < d'),
  inModule('BEGIN a := - - b'),
  inModule('BEGIN a := 8B'),
  inModule('begin'),
  inModule('(* (* *)'),
])('reports %s', (text) => expect(parse(text).errors).not.toEqual([]));

testWith('gm2')("most of gm2's library parses; the rest is ISO or GNU Modula-2", () => {
  const library = ok(place.run('gm2', ['-print-file-name=m2'])).out.trim();
  const texts = fs
    .readdirSync(library, { recursive: true })
    .filter((name) => /\.(def|mod)$/.test(name))
    .map((name) => decode(fs.readFileSync(path.join(library, name))));
  const accepted = texts.filter((text) => parse(text, { maxErrors: 1 }).errors.length === 0);
  expect(accepted.length).toBeGreaterThan(200);
});
