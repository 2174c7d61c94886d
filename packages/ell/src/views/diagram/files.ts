import {
  generatedNotice,
  wrap,
  wrapWords,
  type Nonterminal,
  type OutputFile,
} from '@ellkit/core/internal';
import type { Language } from '../../language.js';
import { COLUMN_WIDTH, escapeMarkup, link, textWidth } from './markup.js';
import { DEFAULT_WIDTH, ruleDiagrams, type DiagramOptions, type RuleDiagram } from './rules.js';
import { DIAGRAM_STYLE } from './style.js';

const PADDING = 8;
const LINE_HEIGHT = 19;
const HEADING_HEIGHT = 30;
const LONGEST_STEM = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** One stand-alone SVG file for each rule. Kept in one folder, they link to each other. */
export function diagramFiles({ analysis }: Language, options: DiagramOptions = {}): OutputFile[] {
  const { width = DEFAULT_WIDTH } = options;
  const { nonterminals, written } = analysis.grammar;
  const names = fileNames(nonterminals);
  const hrefOf = ({ index }: Nonterminal): string => names[index]!;
  const notice = generatedNotice('ell', written.source.name);
  return ruleDiagrams(analysis, hrefOf, width - 2 * PADDING).map((diagram) => ({
    name: names[diagram.rule.index]!,
    text: svgFile(diagram, captions(diagram, hrefOf, width - 4 * PADDING), notice),
  }));
}

/** Names that differ even where the file system ignores case. */
function fileNames(rules: readonly Nonterminal[]): string[] {
  const counts = new Map<string, number>();
  return rules.map(({ name }) => {
    // A stem has no `-`, so none can look like a numbered one.
    const stem = name.replace(/\W/g, '_').slice(0, LONGEST_STEM);
    const key = stem.toLowerCase();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count > 1 || WINDOWS_DEVICE.test(stem) ? `${stem}-${count}.svg` : `${stem}.svg`;
  });
}

interface Caption {
  readonly kind: string;
  readonly text: string;
  readonly markup: string;
}

/** The lines below a picture: its conflicts, and the rules that use it. */
function captions(
  { faults, usedBy }: RuleDiagram,
  hrefOf: (rule: Nonterminal) => string,
  room: number,
): Caption[] {
  const messages = faults.flatMap(({ number, diagnostic: { severity, message } }) =>
    wrapWords(`${number}. ${severity}: ${message}`.split(' '), room / COLUMN_WIDTH).map((text) => ({
      kind: severity,
      text,
      markup: escapeMarkup(text),
    })),
  );
  const users = usedBy.map((rule) => ({
    text: rule.name,
    markup: link(hrefOf(rule), escapeMarkup(rule.name)),
  }));
  const words = users.length > 0 ? [{ text: 'Used by:', markup: 'Used by:' }, ...users] : [];
  const references = wrap(words, room, ({ text }) => textWidth(`${text} `)).map((line) => ({
    kind: 'caption',
    text: line.map(({ text }) => text).join(' '),
    markup: line.map(({ markup }) => markup).join(' '),
  }));
  return [...messages, ...references];
}

function svgFile({ rule, picture }: RuleDiagram, lines: Caption[], notice: string): string {
  const name = escapeMarkup(rule.name);
  const inner = [{ text: rule.name }, ...lines].reduce(
    (most, { text }) => Math.max(most, textWidth(text) + 2 * PADDING),
    picture.width,
  );
  const width = inner + 2 * PADDING;
  const top = HEADING_HEIGHT + picture.height;
  const height = top + lines.length * LINE_HEIGHT + PADDING;
  const texts = lines.map(
    ({ kind, markup }, index) =>
      `<text class="${kind}" x="${PADDING + 4}" y="${top + (index + 1) * LINE_HEIGHT - 4}">${markup}</text>\n`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<desc>${escapeMarkup(notice)}</desc>
<title>${name}</title>
<style>${DIAGRAM_STYLE}</style>
<rect class="paper" width="${width}" height="${height}"/>
<text class="heading" x="${PADDING + 4}" y="${HEADING_HEIGHT - PADDING}">${name}</text>
<g transform="translate(${PADDING} ${HEADING_HEIGHT})">
${picture.elements}
</g>
${texts.join('')}</svg>
`;
}
