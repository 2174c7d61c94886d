// A real client: Neovim, without a screen, set up by the lines in the manual.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { folder, ok, projectFile, testWith } from '../../../test/kit/index.js';
import { SERVER } from './client.js';

const SETUP = /```lua\n([^]*?)```/.exec(projectFile('docs/editors.md'))[1];

testWith('nvim')('Neovim renames in a grammar, and repairs a file in its language', () => {
  const place = folder({
    'calc.ell': "TOKEN n /[0-9]+/ %skip /\\s+/\nRULE\n(* é😀 *) s:sum{ f(sum1) }.\nsum:'('n')'",
    'a.calc': '(1\n',
    'setup.lua': SETUP,
    'session.lua': projectFile('packages/lsp/test/session.lua'),
  });
  fs.symlinkSync(SERVER, place.at('ell-lsp'));
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((each) => [`XDG_${each}_HOME`, place.dir]);
  const PATH = place.dir + path.delimiter + process.env.PATH;
  // Version 0.7 heeds file types from Lua only on request.
  const early = ['--cmd', 'let g:do_filetype_lua = 1'];
  const args = ['--headless', '--clean', '-n', ...early, '-c', 'luafile session.lua'];
  ok(place.run('nvim', args, '', { ...Object.fromEntries(homes), PATH }));
  expect(place.read('calc.ell')).toMatch(
    /\ns +: total { f\(total1\) } \.\n\ntotal : '\(' n '\)' \./,
  );
  expect(place.read('calc.ell')).toContain('(* é😀 *)');
  expect(place.read('a.calc')).toBe('(1)\n');
});
