import {
  checkLL1,
  inSourceOrder,
  sourcesOf,
  type Analysis,
  type Diagnostic,
  type Node,
  type Nonterminal,
  type Note,
} from '@ellkit/core/internal';

/** A conflict or a left recursion, numbered so that a picture can refer to it. */
export interface Fault {
  readonly number: number;
  readonly diagnostic: Diagnostic;
}

/** Where a fault shows: at the part that loses, or at the `rival` that it loses to. */
export interface Mark {
  readonly number: number;
  readonly kind: Diagnostic['severity'] | 'rival';
  readonly message: string;
}

export interface Faults {
  readonly byRule: ReadonlyMap<Nonterminal, readonly Fault[]>;
  readonly marks: ReadonlyMap<Node, readonly Mark[]>;
}

/** Ties the diagnostics that `ell check` gives to the parts of rules at which they stand. */
export function findFaults(analysis: Analysis): Faults {
  const byRule = new Map<Nonterminal, Fault[]>();
  const marks = new Map<Node, Mark[]>();
  const bySpan = new Map<string, Node>();
  // Of the parts that share a span, the innermost comes last and stays.
  for (const node of analysis.grammar.nonterminals.flatMap((rule) => analysis.nodesOf(rule))) {
    bySpan.set(`${node.span.start}-${node.span.end}:${node.span.source.name}`, node);
  }
  const nodeAt = ({ file, offset, end }: Note): Node | undefined =>
    bySpan.get(`${offset}-${end}:${file}`);

  inSourceOrder(checkLL1(analysis), sourcesOf(analysis.grammar.written)).forEach(
    (diagnostic, index) => {
      const number = index + 1;
      const node = nodeAt(diagnostic);
      if (!node) return;
      append(byRule, analysis.facts(node).owner, { number, diagnostic });
      append(marks, node, { number, kind: diagnostic.severity, message: diagnostic.message });
      for (const note of diagnostic.notes) {
        const rival = nodeAt(note);
        if (rival) append(marks, rival, { number, kind: 'rival', message: note.message });
      }
    },
  );
  return { byRule, marks };
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
