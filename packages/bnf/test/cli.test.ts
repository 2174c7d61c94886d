import { expect, test } from 'vitest';
import { commandPath, folder, ok, testWith } from '../../../test/kit/index.js';

test('-eiffel reads actions by the rules of Eiffel', () => {
  const place = folder({ 'my grammar.ell': 'TOKEN a RULE s : a { put ("%"}") } .' });
  expect(ok(place.tool('bnf', ['-eiffel', '-g', 'my grammar.ell']))).toMatchObject({
    out: expect.stringContaining('{ -- line 1 "my grammar.ell"\n put ("%"}") }'),
    err: '',
  });
});

test('-l lists the source with each message beneath its line, and writes no grammar', () => {
  const { status, out, err } = folder().tool('bnf', ['-l'], 'TOKEN a RULE\r\ns : a b\r\n.\r\n');
  expect([status, out]).toEqual([1, '']);
  expect(err.replace(/^ +hint.*\n/m, '')).toBe(
    [
      '    1 | TOKEN a RULE',
      '    2 | s : a b',
      '      |       ^',
      '<stdin>:2:7: error: b is not declared',
      '    3 | .',
      '',
    ].join('\n'),
  );
});

test.each([[['missing.ell']], [['-c', '-eiffel']], [['--format', 'peg']]])(
  '%j is status 2',
  (args) => expect(folder().tool('bnf', args)).toMatchObject({ status: 2, out: '' }),
);

testWith('bash')('a reader may close the pipe early', () => {
  const place = folder({ 'g.ell': `TOKEN a RULE s : ${'[ a ] '.repeat(5000)} .` });
  const pipe = ['-o', 'pipefail', '-c', 'node "$0" g.ell | head -1', commandPath('bnf')];
  expect(place.run('bash', pipe)).toEqual({ status: 0, out: 'TOKEN\n', err: '' });
});
