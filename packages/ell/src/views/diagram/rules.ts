import type { Analysis, Nonterminal } from '@ellkit/core/internal';
import { findFaults, type Fault } from './faults.js';
import type { Figure } from './figures.js';
import { Layout } from './layout.js';
import { Pen, type Layers } from './pen.js';

export interface DiagramOptions {
  /** The width in pixels at which long rules wrap. The default, 720, suits a printed page. */
  readonly width?: number;
}

/** SVG elements, and the size of the area that they need. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly elements: string;
}

export interface RuleDiagram {
  readonly rule: Nonterminal;
  readonly picture: Picture;
  readonly faults: readonly Fault[];
  readonly uses: readonly Nonterminal[];
  readonly usedBy: readonly Nonterminal[];
}

export const DEFAULT_WIDTH = 720;
const MARGIN = 8;
/** The track from the opening dot to the figure, and from there to the closing dot. */
const STUB = 12;

/** All that the page and the single files show of each rule. */
export function ruleDiagrams(
  analysis: Analysis,
  hrefOf: (rule: Nonterminal) => string,
  width: number,
): RuleDiagram[] {
  const { byRule, marks } = findFaults(analysis);
  const layout = new Layout(marks, hrefOf);
  return analysis.grammar.nonterminals.map((rule) => {
    const calls = analysis.nodesOf(rule).filter((node) => node.kind === 'call');
    return {
      rule,
      picture: paint(layout.figure(rule.body, width - 2 * (MARGIN + STUB))),
      faults: byRule.get(rule) ?? [],
      uses: [...new Set(calls.map((call) => call.nonterminal))],
      usedBy: [...new Set(analysis.callsTo(rule).map((call) => analysis.facts(call).owner))],
    };
  });
}

function paint(figure: Figure): Picture {
  const layers: Layers = { marks: [], tracks: [], arrows: [], symbols: [] };
  const level = MARGIN - figure.top;
  const length = figure.width + 2 * STUB;
  const pen = new Pen(layers, [MARGIN, level]);
  pen.track([0, 0], [STUB, 0]);
  figure.draw(pen.at(STUB, 0));
  pen.track([length - STUB, figure.exit], [length, figure.exit]);
  const elements = [
    ...layers.marks,
    `<path class="track" d="${layers.tracks.join('')}"/>`,
    `<path class="arrow" d="${layers.arrows.join('')}"/>`,
    `<circle class="entry" cx="${MARGIN}" cy="${level}" r="4"/>`,
    `<circle class="exit" cx="${MARGIN + length}" cy="${level + figure.exit}" r="4"/>`,
    ...layers.symbols,
  ];
  return {
    width: length + 2 * MARGIN,
    height: level + figure.bottom + MARGIN,
    elements: elements.join('\n'),
  };
}
