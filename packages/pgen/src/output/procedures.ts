import {
  commentText,
  scriptString,
  type Analysis,
  type CodeWriter,
  type Nonterminal,
} from '@ellkit/core/internal';
import { codeName, type SynGrammar } from '../notation/syn-grammar.js';
import { NO_REMAINDER } from './sets.js';
import { StatementWriter } from './statements.js';

/** Writes a function for each rule. The result knows the sets that they need. */
export function writeProcedures(
  writer: CodeWriter,
  syn: SynGrammar,
  analysis: Analysis,
  loopGuards: boolean,
): StatementWriter {
  const statements = new StatementWriter(writer, syn, analysis, loopGuards);

  function writeBody(nonterminal: Nonterminal): void {
    const { name, body, rules, span } = nonterminal;
    const { first, nullable } = analysis.facts(body);
    const isStart = nonterminal === analysis.grammar.starts[0];
    const init = rules[0]!.local;
    const exit = syn.exits.get(rules[0]!);
    if (init) statements.code(init, 'INIT');
    // The first symbol is read after INIT, which may have to open the input.
    if (isStart) writer.line('if (yyDepth === 1) yyReadSymbol();', span);
    const firstSet = statements.sets.first(first);
    const want = nullable ? `yyDontSkip.with(${firstSet})` : firstSet;
    writer.line(`yyTestsym(${want}, yyDontSkip, ${scriptString(`<${codeName(name)}>`)});`, span);
    statements.alternatives(body.alternatives, { remainder: NO_REMAINDER, entered: false });
    if (isStart) writer.line('yyTestsym(yyDontSkip);', span);
    if (exit) statements.scoped(exit, 'EXIT');
  }

  function writeFunction(nonterminal: Nonterminal): void {
    const tags = new Set(
      analysis.nodesOf(nonterminal).flatMap((node) => {
        const tag = node.kind === 'call' && syn.tags.get(node.written);
        return tag ? [codeName(tag.name)] : [];
      }),
    );
    writer.line('yyEnter(yyDepth);', nonterminal.span);
    for (const tag of tags) writer.line(`let ${tag}: yyValue;`);
    // In a block of its own, INIT may declare a tag again, to give it a type or a first value.
    if (nonterminal.rules[0]!.local?.mentions.some(({ name }) => tags.has(name))) {
      writer.line(`void [${[...tags].join(', ')}];`);
      writer.block('{', () => writeBody(nonterminal));
    } else writeBody(nonterminal);
  }

  for (const nonterminal of analysis.grammar.nonterminals) {
    const { source, start, end } = nonterminal.rules[0]!.span;
    writer.blank();
    for (const line of source.text.slice(start, end).split(/[\r\n]+/)) {
      writer.line(`// ${commentText(line.replaceAll('\t', ' ').trimEnd())}`);
    }
    const name = statements.procedureName(nonterminal);
    const head = `function ${name}(yyDontSkip: yySymbolSet, yyDepth: number): yyValue {`;
    writer.block(head, () => writeFunction(nonterminal), '}', nonterminal.span);
  }
  return statements;
}
