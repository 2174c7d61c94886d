const MONOSPACE = `ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace`;

const LIGHT = {
  paper: '#ffffff',
  ink: '#1c2430',
  faint: '#5b6675',
  line: '#dde2e9',
  track: '#4a5565',
  link: '#1d56c2',
  rule: '#e8f0fe',
  ruleEdge: '#4273cf',
  literal: '#e6f6ec',
  literalEdge: '#2f8654',
  warning: '#96590a',
  warningGround: '#fff3d6',
  error: '#c0272d',
  errorGround: '#ffe7e6',
};

type Palette = typeof LIGHT;

const DARK: Palette = {
  paper: '#14181f',
  ink: '#e3e8ef',
  faint: '#9aa5b5',
  line: '#2c3441',
  track: '#a3aebe',
  link: '#8ab4ff',
  rule: '#1c2c49',
  ruleEdge: '#6c9bf0',
  literal: '#163224',
  literalEdge: '#55b681',
  warning: '#f0b94f',
  warningGround: '#382c12',
  error: '#ff8d88',
  errorGround: '#3f1c1e',
};

/** Colours are spelled out, because the programs that put SVG into print know no variables. */
function themed(colours: (palette: Palette) => string): string {
  return `${colours(LIGHT)}\n@media screen and (prefers-color-scheme: dark) {${colours(DARK)}\n}`;
}

export const DIAGRAM_STYLE = `
svg text { font-family: ${MONOSPACE}; font-size: 13px; font-variant-ligatures: none; }
svg rect, svg circle, .track { stroke-width: 1.4; }
.track { fill: none; }
.literal text, .token text, .rule text { text-anchor: middle; }
.literal text, .heading { font-weight: bold; }
.token text { font-style: italic; }
.mark text { font-size: 10px; font-weight: bold; }
.mark rect { stroke-width: 1; }
.mark.rival rect { fill: none; stroke-dasharray: 4 3; }
a:hover rect, a:focus rect { stroke-width: 2.4; }${themed(
  (colour) => `
.paper { fill: ${colour.paper}; }
svg text { fill: ${colour.ink}; }
svg .caption { fill: ${colour.faint}; }
svg .caption a { fill: ${colour.link}; }
.track { stroke: ${colour.track}; }
.arrow, .exit { fill: ${colour.track}; }
.entry { fill: ${colour.paper}; stroke: ${colour.track}; }
.rule rect { fill: ${colour.rule}; stroke: ${colour.ruleEdge}; }
.literal rect { fill: ${colour.literal}; stroke: ${colour.literalEdge}; }
.token rect { fill: ${colour.paper}; stroke: ${colour.literalEdge}; }
.mark rect { fill: ${colour.warningGround}; stroke: ${colour.warning}; }
.mark text, text.warning { fill: ${colour.warning}; }
.mark.remark rect { fill: none; stroke: ${colour.faint}; }
.mark.remark text { fill: ${colour.faint}; }
.mark.error rect { fill: ${colour.errorGround}; stroke: ${colour.error}; }
.mark.error text, text.error { fill: ${colour.error}; }`,
)}
`;

export const PAGE_STYLE = `
body { margin: 0; }
main { margin: 0 auto; padding: 2rem 1rem; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.75rem; font-size: 1.7rem; }
h2 { margin: 0 0 0.5rem; font: bold 1.05rem ${MONOSPACE}; }
h2 small { margin-left: 0.6em; font: 0.8rem system-ui, sans-serif; }
a { text-decoration: none; }
a:hover { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; margin-bottom: 1.5rem; }
nav, pre, code, dd a, th { font: 13px/1.6 ${MONOSPACE}; font-variant-ligatures: none; }
section { padding: 1.1rem 0; border-top: 1px solid; break-inside: avoid; }
figure { margin: 0; overflow-x: auto; }
figure svg { display: block; }
pre { margin: 0.6rem 0 0; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 0.8rem; align-items: baseline; margin: 0.5rem 0 0; font-size: 13px; }
dd { margin: 0; }
th { padding-right: 1.5rem; text-align: left; vertical-align: baseline; white-space: nowrap; }
.fault { margin: 0.6rem 0 0; padding: 0.4rem 0.7rem; border-left: 3px solid; font-size: 14px; }
@media print { nav { display: none; } figure svg { max-width: 100%; height: auto; } }${themed(
  (colour) => `
body { background: ${colour.paper}; color: ${colour.ink}; }
a, section:target h2 { color: ${colour.link}; }
section { border-color: ${colour.line}; }
pre, dl, h2 small { color: ${colour.faint}; }
nav .faulty { color: ${colour.warning}; font-weight: bold; }
.fault { background: ${colour.warningGround}; border-color: ${colour.warning}; }
.fault.error { background: ${colour.errorGround}; border-color: ${colour.error}; }`,
)}
`;
