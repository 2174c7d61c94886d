import { baseName, generatedNotice, printSyntax } from '@ellkit/core/internal';
import type { Analysis, Nonterminal, ResolvedGrammar } from '@ellkit/core/internal';
import type { Language } from '../../language.js';
import type { Fault } from './faults.js';
import { escapeMarkup, link } from './markup.js';
import { DEFAULT_WIDTH, ruleDiagrams, type DiagramOptions, type RuleDiagram } from './rules.js';
import { DIAGRAM_STYLE, PAGE_STYLE } from './style.js';

const hrefOf = ({ name }: Nonterminal): string => `#${encodeURIComponent(name)}`;
const ruleLink = (rule: Nonterminal): string => link(hrefOf(rule), escapeMarkup(rule.name));

/** One HTML page with a linked syntax diagram for each rule. It has no script and loads nothing. */
export function diagramPage({ analysis }: Language, options: DiagramOptions = {}): string {
  const { width = DEFAULT_WIDTH } = options;
  const file = analysis.grammar.written.source.name;
  const title = escapeMarkup(`Syntax of ${baseName(file)}`);
  const diagrams = ruleDiagrams(analysis, hrefOf, width);
  const contents = diagrams.map(({ rule, faults }) =>
    faults.length > 0
      ? link(hrefOf(rule), `<span class="faulty">${escapeMarkup(rule.name)} (!)</span>`)
      : ruleLink(rule),
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="generator" content="${escapeMarkup(generatedNotice('ell', file))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<style>${PAGE_STYLE}${DIAGRAM_STYLE}main { max-width: ${Number(width)}px; }
</style>
<main>
<h1>${title}</h1>
<nav aria-label="Rules">
${contents.join('\n')}
</nav>
${diagrams.map((diagram) => ruleSection(analysis, diagram)).join('')}${tokenSection(analysis.grammar)}</main>
</html>
`;
}

function ruleSection(analysis: Analysis, diagram: RuleDiagram): string {
  const { rule, picture, faults, uses, usedBy } = diagram;
  const { width, height, elements } = picture;
  const name = escapeMarkup(rule.name);
  const remark = analysis.grammar.starts.includes(rule)
    ? '<small>start symbol</small>'
    : analysis.reachable.has(rule)
      ? ''
      : '<small>unreachable</small>';
  const references = referenceRow('Uses', uses) + referenceRow('Used by', usedBy);
  return `<section id="${name}">
<h2>${name}${remark}</h2>
<figure><svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="group" aria-label="Syntax diagram of ${name}">
${elements}
</svg></figure>
<pre>${escapeMarkup(printSyntax(rule.rules).join('\n'))}</pre>
${faults.map(faultNote).join('')}${references && `<dl>${references}</dl>\n`}</section>
`;
}

function referenceRow(label: string, rules: readonly Nonterminal[]): string {
  return rules.length > 0 ? `<dt>${label}</dt><dd>${rules.map(ruleLink).join(', ')}</dd>` : '';
}

function faultNote({ number, diagnostic }: Fault): string {
  const { severity, message, example } = diagnostic;
  const input = example ? `<br>For example: <code>${escapeMarkup(example)}</code>` : '';
  return `<p class="fault ${severity}"><b>${number}. ${severity}:</b> ${escapeMarkup(message)}${input}</p>\n`;
}

function tokenSection({ terminals }: ResolvedGrammar): string {
  const rows = terminals.flatMap(({ display, pattern }) => {
    if (!pattern) return [];
    const text = escapeMarkup(`/${pattern.body}/${pattern.flags}`);
    return [`<tr><th scope="row">${escapeMarkup(display)}<td><code>${text}</code>\n`];
  });
  if (rows.length === 0) return '';
  return `<section>\n<h2>Tokens</h2>\n<table>\n${rows.join('')}</table>\n</section>\n`;
}
