// Puts the manual beside the playground as web pages, so that its links work offline and on any site.
import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';

const DOCS = new URL('../../docs/', import.meta.url);

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 54rem; margin: 2rem auto; padding: 0 1rem; }
pre { padding: 0.8rem; overflow: auto; background: #8882; }
table { display: block; overflow: auto; border-collapse: collapse; }
th, td { padding: 0.3rem 0.6rem; border: 1px solid #8885; text-align: left; }
img { max-width: 100%; }`;

const markdown = new Marked({
  renderer: {
    heading({ tokens, text, depth }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The rest of the repository is not on the site.
      if (href.startsWith('../')) return text;
      return `<a href="${href.replace(/^([\w-]+)\.md/, '$1.html')}">${text}</a>`;
    },
  },
});

function page(file) {
  const text = readFileSync(new URL(file, DOCS), 'utf8');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Ellkit: ${file.replace('.md', '')}</title>
<style>${STYLE}</style>
${markdown.parse(text)}</html>\n`;
}

/** For each path on the site, a function that gives its content. */
const files = () =>
  new Map([
    ...readdirSync(DOCS)
      .filter((file) => file.endsWith('.md'))
      .map((file) => [`manual/${file.replace(/md$/, 'html')}`, () => page(file)]),
    ...readdirSync(new URL('images/', DOCS)).map((file) => [
      `manual/images/${file}`,
      () => readFileSync(new URL(`images/${file}`, DOCS)),
    ]),
  ]);

const TYPES = { html: 'text/html', png: 'image/png', svg: 'image/svg+xml' };

export const manualPages = {
  name: 'manual-pages',
  generateBundle() {
    for (const [fileName, content] of files()) {
      this.emitFile({ type: 'asset', fileName, source: content() });
    }
  },
  configureServer(server) {
    server.middlewares.use(({ url }, response, next) => {
      const content = url.startsWith('/manual/') && files().get(url.slice(1));
      if (!content) return next();
      response.setHeader('Content-Type', TYPES[url.split('.').at(-1)] ?? 'text/plain');
      response.end(content());
    });
  },
};
