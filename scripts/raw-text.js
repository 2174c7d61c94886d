import { readFile } from 'node:fs/promises';
import path from 'node:path';

/** An esbuild plugin that embeds `import text from './file?raw'`, as Vite does for the tests. */
export const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path: request, resolveDir }) => ({
      path: path.resolve(resolveDir, request.replace(/\?raw$/, '')),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /./ }, async (file) =>
      file.suffix === '?raw'
        ? { contents: (await readFile(file.path, 'utf8')).replaceAll('\r\n', '\n'), loader: 'text' }
        : undefined,
    );
  },
};
