import { figure, type Panel } from './rows.js';

const COLUMNS = 2;
const MARGIN = 20;
const HEADING_HEIGHT = 52;
const PANEL_WIDTH = 420;
const TITLE_HEIGHT = 26;
const NAME_WIDTH = 126;
const LONGEST_BAR = 226;
const BAR_PITCH = 22;
const PANEL_GAP = 18;

const STYLE = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title, text.ours { font-weight: 600 }
.note { fill: #59636e }
.page { fill: #fff }
rect.ours { fill: #0969da }
rect.peer { fill: #afb8c1 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .note { fill: #9198a1 }
  .page { fill: #0d1117 }
  rect.ours { fill: #4493f8 }
  rect.peer { fill: #59636e }
}`;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const label = (x: number, y: number, kind: string, text: string, anchor = 'start'): string =>
  `<text x="${x}" y="${y}" class="${kind}" text-anchor="${anchor}">${escaped(text)}</text>`;

function drawPanel({ title, bars }: Panel, left: number, top: number): string[] {
  const fastest = Math.max(...bars.map(({ speed }) => speed));
  const x = left + NAME_WIDTH;
  const drawn = bars.flatMap(({ name, speed }, index) => {
    const kind = index === 0 ? 'ours' : 'peer';
    const y = top + TITLE_HEIGHT + index * BAR_PITCH;
    const width = Math.max(1, Math.round((LONGEST_BAR * speed) / fastest));
    return [
      label(x - 8, y + 12, kind, name, 'end'),
      `<rect x="${x}" y="${y}" width="${width}" height="16" rx="2" class="${kind}"/>`,
      label(x + width + 6, y + 12, kind, figure(speed)),
    ];
  });
  return [label(left, top + 14, 'title', title), ...drawn];
}

/** Bars of throughput in a grid of panels, each with its own scale. */
export function drawChart(panels: readonly Panel[]): string {
  const parts: string[] = [];
  let top = HEADING_HEIGHT;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    row.forEach((panel, column) =>
      parts.push(...drawPanel(panel, MARGIN + column * PANEL_WIDTH, top)),
    );
    top += TITLE_HEIGHT + BAR_PITCH * Math.max(...row.map(({ bars }) => bars.length)) + PANEL_GAP;
  }
  const width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
  const caption =
    'Megabytes parsed in a second of CPU time. Longer is faster; each panel has its own scale.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top}" viewBox="0 0 ${width} ${top}" role="img">`,
    '<title>The speed of Ellkit’s parsers beside their peers</title>',
    `<style>${STYLE}\n</style>`,
    `<rect width="${width}" height="${top}" rx="6" class="page"/>`,
    label(MARGIN, 30, 'note', caption),
    ...parts,
    '</svg>\n',
  ].join('\n');
}
