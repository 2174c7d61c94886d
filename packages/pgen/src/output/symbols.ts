import {
  listOf,
  scriptString,
  type Analysis,
  type CodeWriter,
  type Node,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import { codeName, isKeyword } from '../notation/syn-grammar.js';

type Table = 'keytab' | 'kartab' | 'predef';

function entryOf({ name, spelling }: Terminal): { table: Table; key: string } {
  if (spelling !== undefined) return { table: 'kartab', key: spelling };
  if (name === undefined) return { table: 'predef', key: 'EOF' };
  return isKeyword(name)
    ? { table: 'keytab', key: name.toLowerCase() }
    : { table: 'predef', key: codeName(name) };
}

export function writeTables(writer: CodeWriter, { terminals }: ResolvedGrammar): void {
  for (const name of ['keytab', 'kartab', 'predef']) {
    const entries = terminals.flatMap((terminal) => {
      const { table, key } = entryOf(terminal);
      return table === name ? [`[${scriptString(key)}, ${terminal.index}],`] : [];
    });
    if (entries.length === 0) writer.line(`const ${name} = yySymbolTable<never>([]);`);
    else writer.block(`const ${name} = yySymbolTable([`, () => writer.fill(entries), ']);');
  }
}

/** How the parser's messages name a part that it misses: by what can start it. */
export function expectation(analysis: Analysis, part: Node): string {
  const starts = (node: Node): string[] => {
    switch (node.kind) {
      case 'terminal':
        return [`"${entryOf(node.terminal).key}"`];
      case 'call':
        return [`<${codeName(node.nonterminal.name)}>`];
      case 'action':
        return [];
      case 'choice':
        return node.alternatives.flatMap(starts);
      case 'sequence': {
        const solid = node.items.findIndex((item) => !analysis.facts(item).nullable);
        return node.items.slice(0, solid < 0 ? undefined : solid + 1).flatMap(starts);
      }
      default:
        return 'body' in node ? starts(node.body) : [];
    }
  };
  return listOf([...new Set(starts(part))], 'or');
}
