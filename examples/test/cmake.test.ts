import { expect } from 'vitest';
import { commandPath, ok, testWith } from '../../test/kit/index.js';
import { copyOf } from './example-kit.js';

testWith(
  'cmake',
  'make',
  'cc',
)('CMake generates a parser that runs on several threads', () => {
  const place = copyOf('cmake');
  const flags = '-Wall -Wextra -Werror -fsanitize=thread';
  ok(
    place.run('cmake', [
      '-B',
      'build',
      `-DELL=node;${commandPath('ell')}`,
      `-DCMAKE_C_FLAGS=${flags}`,
    ]),
  );
  ok(place.run('cmake', ['--build', 'build']));
  const files = ['january.txt', 'february.txt', 'missing.txt'];
  const lines = `january.txt: 1135 in 4 entries
february.txt:2:*: missing '='*
february.txt: 1080 in 3 entries
missing.txt: cannot be read
`;
  const { status, out, err } = place.run('build/tally', [...files, ...files]);
  expect([status, err]).toEqual([1, '']);
  expect(out).toMatch(new RegExp(`^(?:${lines.replaceAll('*', '.*')}){2}$`));
});
