import { CodeWriter, commentText, type Analysis, type OutputFile } from '@ellkit/core/internal';
import { mayStall } from '../checks/actions.js';
import type { SynGrammar } from '../notation/syn-grammar.js';
import type { UserCode } from '../notation/user-code.js';
import { writeProcedures } from './procedures.js';
import { embedRuntime, USER_NAMES } from './runtime.js';
import { writeTables } from './symbols.js';

const MAYBE_UNUSED = [...USER_NAMES, 'yyIs', 'yyIsIn', 'yyMissing', 'yyAccept'];

function startFile(notice: string): CodeWriter {
  const writer = new CodeWriter();
  writer.line(`// ${commentText(notice)}`);
  return writer;
}

/** The parser. All its state, and the user's, lives in one function, so each run starts afresh. */
export function writeModule(
  syn: SynGrammar,
  analysis: Analysis,
  user: UserCode,
  notice: string,
): CodeWriter {
  const { grammar } = analysis;
  const loopGuards = mayStall(syn);
  const runtime = embedRuntime({ defaultScanner: !user.scanner, loopGuards });
  const writer = startFile(notice);
  const paragraph = (text: string): void => {
    writer.blank();
    writer.lines(text);
  };

  const writeParser = (): void => {
    for (const piece of user.pieces) writer.code(piece);
    const statements = writeProcedures(writer, syn, analysis, loopGuards);
    writer.blank();
    statements.sets.firsts.write(writer, grammar);
    statements.sets.remainders.write(writer, grammar);
    paragraph(`yyUseScanner(${loopGuards ? 'yyCounting(nextsym)' : 'nextsym'});`);
    writer.line(`return ${statements.procedureName(grammar.starts[0]!)}(yySetOf([0]), 1);`);
  };

  for (const statement of user.imports) writer.code(statement);
  paragraph(
    '/** The notation has no types for what a rule returns, so actions use it as they like. */',
  );
  writer.line('type yyValue = any;');
  paragraph(runtime.shared);
  writer.blank();
  writer.block(
    'function yyParse(yyInputOutput: yyHost, args: string[]): yyOutcome<yyValue> {',
    () => {
      writeTables(writer, grammar);
      paragraph(runtime.perParse);
      paragraph('// Not every grammar uses all of these.');
      const unused = loopGuards ? [...MAYBE_UNUSED, 'yyAdvances'] : MAYBE_UNUSED;
      writer.block('void [', () => writer.fill(unused.map((name) => `${name},`)), '];');
      writer.blank();
      // Not an arrow: the type stripper would blame its head for a syntax error anywhere inside.
      writer.block('return yyAttempt(function () {', writeParser, '});');
    },
  );
  // Exported under another name, which leaves `run` free for the user's imports.
  paragraph('/** Parses `text`. Each call starts afresh. */');
  writer.block(
    'function yyRun(text: string, args: readonly string[] = []): yyResult<yyValue> {',
    () => writer.line('return yyRunOnText(yyParse, text, args);'),
  );
  paragraph('export { yyRun as run };');
  paragraph('if (yyIsProgram()) yyRunAsProgram(yyParse);');
  return writer;
}

/** The parts of the parser that come from the grammar, each in a file of its own. */
export function intermediateFiles(
  syn: SynGrammar,
  analysis: Analysis,
  name: string,
  notice: string,
): OutputFile[] {
  const [tb, fs, rs, co] = [
    startFile(notice),
    startFile(notice),
    startFile(notice),
    startFile(notice),
  ];
  const { firsts, remainders } = writeProcedures(co, syn, analysis, mayStall(syn)).sets;
  writeTables(tb, analysis.grammar);
  firsts.write(fs, analysis.grammar);
  remainders.write(rs, analysis.grammar);
  return Object.entries({ tb, fs, rs, co }).map(([extension, writer]) => ({
    name: `${name}.syn.${extension}`,
    text: writer.toString(),
  }));
}
