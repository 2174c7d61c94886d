// The parser operators of the paper's Appendix A. NOOP and SKIP only padded the rows of its
// instruction table, and EXIT is its "success exit".
import type { Descriptor, NonterminalSymbol, Production } from '../grammar/productions.js';
import type { TableData } from '../runtime/tables.js';
import type { Bar, Group, Statement } from '../statements/model.js';

export interface Label {
  address: number;
}

/** The descriptors that the token on top of the stack brings about. */
type Accepting = { readonly accepts: readonly Descriptor[] };

export type StackTest = Accepting &
  (
    | { readonly op: 'XSBS' | 'XSBT'; readonly token: number; readonly to: Label }
    | { readonly op: 'XSBB'; readonly row: number; readonly to: Label }
  );

export type LookaheadTest =
  | { readonly op: 'XLBS' | 'XLBT' | 'XLAS' | 'XLAT'; readonly token: number; readonly to: Label }
  | { readonly op: 'XLAB'; readonly row: number; readonly to: Label }
  | { readonly op: 'XLLS' | 'XLLT'; readonly token: number }
  | { readonly op: 'XLLB'; readonly row: number };

export type Operation =
  | StackTest
  | LookaheadTest
  | { readonly op: 'LLVL' | 'TPSH' | 'BPOP' | 'EXIT' }
  /** It accepts nothing where it makes room for an empty phrase. */
  | ({ readonly op: 'ILVL' } & Accepting)
  | ({ readonly op: 'XSIS' | 'XSIT'; readonly token: number; readonly place: number } & Accepting)
  | { readonly op: 'NPOP' | 'RED1' | 'REDN'; readonly production: Production }
  | { readonly op: 'EXEC' | 'XRSM'; readonly production: Production }
  /** Where the test cannot be run, it fails on the row of tokens that a later statement takes. */
  | { readonly op: 'XTSM'; readonly production: Production; readonly row: number }
  | { readonly op: 'BPSH'; readonly bar: Bar }
  | { readonly op: 'GOTO' | 'SETS'; readonly to: Label }
  /** `subgroups` are all that it can lead to. */
  | {
      readonly op: 'XBGO';
      readonly symbol: NonterminalSymbol;
      readonly subgroups: readonly Group[];
    }
  | { readonly op: 'XSLR'; readonly row: number; readonly place: number }
  | {
      readonly op: 'ERRI' | 'ERRN';
      readonly symbol: string;
      readonly place: number;
      readonly to: Label;
    }
  | { readonly op: 'ERRR'; readonly place: number };

/** `begins` is set where all tests are passed: the statement, or those of one bit pattern. */
export type Instruction = Operation & { readonly begins?: readonly Statement[] };

export interface Program {
  readonly instructions: readonly Instruction[];
  /** Where each group starts, but for those that are in-lined. */
  readonly labels: ReadonlyMap<Group, Label>;
  readonly tables: TableData<Group>;
}
