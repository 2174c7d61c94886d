// The geometry of syntax diagrams. Nothing here knows of grammars.
import { wrap } from '@ellkit/core/internal';
import { escapeMarkup, link, textWidth } from './markup.js';
import { BEND, type Pen } from './pen.js';

/** A piece of diagram that is entered at (0, 0) and left at (`width`, `exit`). */
export interface Figure {
  readonly width: number;
  /** Its vertical extent. `top` is not positive. */
  readonly top: number;
  readonly bottom: number;
  readonly exit: number;
  draw(pen: Pen): void;
}

const BOX_HEIGHT = 26;
/** The track on either side of a box. */
const LEAD = 8;
const GAP = 10;
const MARK_PADDING = 6;
/** What a branch or a loop takes on either side of its content. */
export const SIDE = 2 * BEND;

/** What the track from one line to the next takes, on both sides together. */
const WRAPPING = 2 * (BEND + LEAD);

export const EMPTY: Figure = { width: 0, top: 0, bottom: 0, exit: 0, draw: () => {} };

const widest = (figures: readonly Figure[]): number =>
  figures.reduce((most, { width }) => Math.max(most, width), 0);

/** The level for the entry of `next`, below a line at `line` and all that reaches to `bottom`. */
const levelBelow = (line: number, bottom: number, next: Figure): number =>
  Math.max(line + 2 * BEND, bottom + GAP - next.top);

/** Draws a figure with straight track on both sides, to fill `width`. */
function drawWithin(pen: Pen, figure: Figure, width: number, indent = 0): void {
  if (indent > 0) pen.track([0, 0], [indent, 0]);
  figure.draw(pen.at(indent, 0));
  const end = indent + figure.width;
  if (end < width) pen.track([end, figure.exit], [width, figure.exit]);
}

const centred = (figure: Figure, width: number): number => Math.floor((width - figure.width) / 2);

export function box(kind: 'literal' | 'token' | 'rule', text: string, href?: string): Figure {
  const inner = Math.max(BOX_HEIGHT + 4, 2 * Math.ceil(textWidth(text) / 2) + 20);
  const width = inner + 2 * LEAD + 4;
  const half = BOX_HEIGHT / 2;
  return {
    width,
    top: -half,
    bottom: half,
    exit: 0,
    draw(pen) {
      const start = pen.at(LEAD + 4, 0);
      const [x, y] = start.corner(inner, -half);
      pen.track([0, 0], [width, 0]);
      start.arrow();
      const shape =
        `<g class="${kind}"><rect x="${x}" y="${y}" width="${inner}" height="${BOX_HEIGHT}" ` +
        `rx="${kind === 'rule' ? 3 : half}"/>` +
        `<text x="${x + inner / 2}" y="${y + half + 4.5}">${escapeMarkup(text)}</text></g>`;
      pen.layers.symbols.push(href === undefined ? shape : link(href, shape));
    },
  };
}

function row(figures: readonly Figure[]): Figure {
  let [width, top, bottom, exit] = [0, 0, 0, 0];
  const placed = figures.map((figure) => {
    const place = { figure, x: width, y: exit };
    top = Math.min(top, exit + figure.top);
    bottom = Math.max(bottom, exit + figure.bottom);
    width += figure.width;
    exit += figure.exit;
    return place;
  });
  const draw = (pen: Pen): void => placed.forEach(({ figure, x, y }) => figure.draw(pen.at(x, y)));
  return { width, top, bottom, exit, draw };
}

/** One figure after another, on as many lines as `room` demands. */
export function series(figures: readonly Figure[], room: number): Figure {
  const single = row(figures);
  if (single.width <= room || figures.length === 1) return single;
  const rows = evenRows(figures, room - WRAPPING).map(row);
  const inner = widest(rows);
  let [level, bottom] = [0, 0];
  const placed = rows.map((figure, index) => {
    const back = Math.max(bottom + GAP + 2, level + 2 * BEND);
    const from = level;
    const y = index === 0 ? 0 : levelBelow(back, back + 2, figure);
    [level, bottom] = [y + figure.exit, y + figure.bottom];
    return { figure, y, from, back };
  });
  const width = inner + WRAPPING;
  const left = BEND + LEAD;
  return {
    width,
    top: rows[0]!.top,
    bottom,
    exit: level,
    draw(pen) {
      pen.track([0, 0], [left, 0]);
      placed.forEach(({ figure, y, from, back }, index) => {
        const isLast = index === rows.length - 1;
        drawWithin(pen.at(left, y), figure, isLast ? width - left : 0);
        if (index === 0) return;
        const end = left + rows[index - 1]!.width;
        const turn = end + BEND;
        pen.track([end, from], [turn, from], [turn, back], [LEAD, back], [LEAD, y], [left, y]);
        pen
          .at(Math.floor(turn / 2), back)
          .reversed()
          .arrow();
      });
    },
  };
}

/** As few rows as fit, and as short as that number allows, so that the last is not a stub. */
function evenRows(figures: readonly Figure[], room: number): Figure[][] {
  const within = (width: number): Figure[][] => wrap(figures, width, (figure) => figure.width);
  const count = within(room).length;
  let width = room;
  while (width > room / 2 && within(width - SIDE).length === count) width -= SIDE;
  return within(width);
}

/** Alternatives: the first on the line, the others below it. */
export function branches(figures: readonly Figure[]): Figure {
  const first = figures[0]!;
  const inner = widest(figures);
  const width = inner + 2 * SIDE;
  let bottom = 0;
  const placed = figures.map((figure, index) => {
    const y = index === 0 ? 0 : levelBelow(first.exit, bottom + (figure.top === 0 ? 4 : 0), figure);
    bottom = y + figure.bottom;
    return { figure, y };
  });
  return {
    width,
    top: first.top,
    bottom,
    exit: first.exit,
    draw(pen) {
      drawWithin(pen, first, width, SIDE);
      for (const { figure, y } of placed.slice(1)) {
        const [out, join] = [y + figure.exit, width - BEND];
        pen.track([0, 0], [BEND, 0], [BEND, y], [SIDE, y]);
        drawWithin(pen.at(SIDE, y), figure, inner);
        pen.track([width - SIDE, out], [join, out], [join, first.exit], [width, first.exit]);
      }
    },
  };
}

/** A figure with a track that passes above it. */
export function bypassed(figure: Figure): Figure {
  const width = figure.width + 2 * SIDE;
  const top = Math.min(figure.top - GAP, -2 * BEND);
  const { bottom, exit } = figure;
  const join = width - BEND;
  const draw = (pen: Pen): void => {
    drawWithin(pen, figure, width, SIDE);
    pen.track([0, 0], [BEND, 0], [BEND, top], [join, top], [join, exit], [width, exit]);
  };
  return { width, top, bottom, exit, draw };
}

/** A figure with a track that leads back below it, through `between`. */
export function looped(body: Figure, between: Figure): Figure {
  const inner = Math.max(body.width, between.width);
  const width = inner + 2 * SIDE - BEND;
  const [left, right] = [BEND / 2, width - BEND / 2];
  const [start, end] = [left + BEND, right - BEND];
  const y = levelBelow(body.exit, body.bottom, between);
  const out = y + between.exit;
  return {
    width,
    top: body.top,
    bottom: y + between.bottom,
    exit: body.exit,
    draw(pen) {
      drawWithin(pen, body, width, start + centred(body, inner));
      pen.track([end, body.exit], [right, body.exit], [right, y], [end, y]);
      const back = pen.at(end, y).reversed();
      drawWithin(back, between, inner, centred(between, inner));
      if (between.width === 0) back.at(Math.floor(inner / 2) + 3, 0).arrow();
      pen.track([start, out], [left, out], [left, 0], [start, 0]);
    },
  };
}

/** A figure on a tinted ground, with a label at its corner and a tooltip. */
export function marked(figure: Figure, kind: string, label: string, tooltip: string): Figure {
  const width = Math.max(figure.width, SIDE) + 2 * MARK_PADDING;
  const top = figure.top - MARK_PADDING - 8;
  const bottom = figure.bottom + MARK_PADDING;
  return {
    width,
    top,
    bottom,
    exit: figure.exit,
    draw(pen) {
      const [x, y] = pen.corner(width, top);
      pen.layers.marks.push(
        `<g class="mark ${kind}"><title>${escapeMarkup(tooltip)}</title>` +
          `<rect x="${x + 1}" y="${y}" width="${width - 2}" height="${bottom - top}" rx="6"/>` +
          `<text x="${x + 5}" y="${y + 11}">${label}</text></g>`,
      );
      drawWithin(pen, figure, width, MARK_PADDING);
    },
  };
}
