import type { ParseError } from '@ellkit/core/internal';
import { repairTables, textCursor, wordCursor } from '@ellkit/scanner/internal';
import { endingsOf } from './instructions/endings.js';
import type { Instruction, Label } from './instructions/model.js';
import { statementText } from './listings/notation.js';
import type { Language } from './load.js';
import { searchHintsFor, type RecoveryOptions } from './recovery-kind.js';
import { ClassicMachine } from './runtime/classic-machine.js';
import { Machine } from './runtime/machine.js';
import type { Input } from './runtime/queue.js';
import { mendInput, type GroupSearch } from './runtime/search.js';
import { UnpackedTables } from './runtime/tables.js';
import type { Group, Statement } from './statements/model.js';
import { numberStatements } from './statements/numbering.js';

/** A statement that applies, and the state of the parser before it takes effect. */
export interface Step {
  /** Its number and its text in the listing. */
  readonly number: number;
  readonly statement: string;
  /** The tops of both stacks, bottom first. A longer stack starts with `…`. */
  readonly stack: readonly string[];
  readonly bars: readonly string[];
  readonly next: string;
}

export interface InterpretOptions extends RecoveryOptions {
  /** One of the grammar's start symbols. */
  readonly start?: string;
  readonly maxErrors?: number;
  readonly trace?: (step: Step) => void;
}

const SHOWN_DEPTH = 24;
const HALT = -1;

/**
 * Parses `text` by interpreting the instructions. No code of the grammar's runs: a check holds,
 * and so does a test, unless a later statement can take the next token.
 */
export function interpret(
  language: Language,
  text: string,
  options: InterpretOptions = {},
): { errors: ParseError[] } {
  const { grammar, original, scanner, program, fpl } = language;
  const { start, trace, maxErrors } = options;
  const rank = grammar.starts.findIndex(({ name }) => name === (start ?? name));
  if (rank < 0) throw new RangeError(`${start} is not a start symbol`);
  const { entry } = fpl.roots[rank]!;
  const tables = new UnpackedTables(program.tables);
  const read = (): Input => (scanner ? textCursor(scanner, text) : wordCursor(grammar, text));
  const hints = searchHintsFor(language, options);
  if (!hints) {
    const machine = new ClassicMachine(tables, read(), maxErrors);
    machine.begin();
    new Interpreter(language, machine).run(entry, trace);
    return { errors: machine.result().errors };
  }

  const machine = new Machine(tables, read());
  if (!trace) {
    machine.begin();
    new Interpreter(language, machine).run(entry);
    if (!machine.failed) return { errors: [] };
  }
  const groupAt = new Map([...program.labels].map(([group, { address }]) => [address, group]));
  const search: GroupSearch<Group> = {
    ...program.tables,
    ...repairTables(hints, original, scanner),
    tables,
    endings: endingsOf(fpl),
    run: (group, rehearsal) => new Interpreter(language, rehearsal).runGroup(group, groupAt),
  };
  // A trace shows the parse of the repaired tokens.
  const errors = mendInput(search, entry, trace ? machine.input : read(), maxErrors);
  if (trace) new Interpreter(language, machine).run(entry, trace);
  return { errors };
}

class Interpreter {
  private readonly language: Language;
  /** Its recognition stack holds symbols: a nonterminal's index, or the complement of a token. */
  private readonly machine: Machine<Group>;
  /** The lookahead level pointer, and the paper's NEXTPRODUCTION. */
  private level = 0;
  private nextStatement = HALT;

  constructor(language: Language, machine: Machine<Group>) {
    this.language = language;
    this.machine = machine;
  }

  run(entry: Group, trace?: (step: Step) => void): void {
    const stepOf = trace && this.stepMaker();
    this.machine.values[0] = ~0;
    for (let address = this.addressOf(entry); address !== HALT;) {
      const instruction = this.language.program.instructions[address]!;
      if (stepOf && instruction.begins) trace(stepOf(instruction.begins));
      address = this.execute(instruction) ?? address + 1;
    }
  }

  /** Runs up to the start of the next group, and returns that. */
  runGroup(group: Group, groupAt: ReadonlyMap<number, Group>): Group | undefined {
    let address = this.addressOf(group);
    do address = this.execute(this.language.program.instructions[address]!) ?? address + 1;
    while (address !== HALT && !groupAt.has(address));
    return groupAt.get(address);
  }

  /** Returns the address to branch to, or nothing to go on. */
  private execute(instruction: Instruction): number | undefined {
    const { machine } = this;
    const { input } = machine;
    switch (instruction.op) {
      case 'TPSH': // The scanned token stays in the input until a stack test accepts it.
      case 'EXEC':
      case 'XRSM':
        return undefined;
      case 'ILVL':
        return instruction.accepts.length > 0 ? this.accept() : void machine.reduce(0);
      case 'XSBS':
      case 'XSBT':
        return input.token === instruction.token ? this.accept() : instruction.to.address;
      case 'XSBB':
        return machine.sees(instruction.row) ? this.accept() : instruction.to.address;
      case 'XSIS':
      case 'XSIT':
        return input.token === instruction.token || machine.insert(instruction.place)
          ? this.accept()
          : this.recover(instruction.place);
      case 'SETS':
        return void (this.nextStatement = instruction.to.address);
      case 'LLVL':
        return void (this.level = 0);
      case 'XLBS':
      case 'XLBT':
        return this.looksAt(instruction) ? void this.level++ : instruction.to.address;
      case 'XLAS':
      case 'XLAT':
      case 'XLAB':
        return this.looksAt(instruction) ? instruction.to.address : undefined;
      case 'XLLS':
      case 'XLLT':
      case 'XLLB':
        return this.looksAt(instruction) ? void this.level++ : this.nextStatement;
      case 'XTSM':
        return machine.sees(instruction.row) ? this.nextStatement : undefined;
      case 'NPOP':
      case 'RED1':
      case 'REDN': {
        const { left, right } = instruction.production;
        return void machine.reduce(Math.max(1, right.length), left.index);
      }
      case 'BPSH':
        return void machine.bars.push(instruction.bar.index);
      case 'BPOP':
        return void machine.bars.pop();
      case 'GOTO':
        return instruction.to.address;
      case 'XBGO': {
        // Σ is found with no bar left.
        const { symbol, subgroups } = instruction;
        return this.addressOf(
          machine.bars.length > 0 ? machine.transfer(symbol.index) : subgroups[0],
        );
      }
      case 'XSLR':
        return machine.sees(instruction.row) ? undefined : this.recover(instruction.place);
      case 'ERRI':
      case 'ERRN':
        return machine.insert(instruction.place)
          ? instruction.to.address
          : this.recover(instruction.place);
      case 'ERRR':
        return this.recover(instruction.place);
      case 'EXIT':
        return HALT;
    }
  }

  private accept(): undefined {
    this.machine.shift(~this.machine.input.token);
  }

  private looksAt(test: { token: number } | { row: number }): boolean {
    const { machine, level } = this;
    const token = level === 0 ? machine.input.token : machine.peek(level);
    return 'row' in test ? machine.sees(test.row, token) : token === test.token;
  }

  private recover(place: number): number {
    return this.addressOf(this.machine.recover(place));
  }

  private addressOf(group: Group | undefined): Label['address'] {
    return group ? this.language.program.labels.get(group)!.address : HALT;
  }

  private stepMaker(): (candidates: readonly Statement[]) => Step {
    const { fpl } = this.language;
    const { terminals, nonterminals } = fpl.bnf;
    const { machine } = this;
    const lines = numberStatements(fpl);
    const top = <Item>(
      items: readonly Item[],
      height: number,
      name: (item: Item) => string,
    ): string[] => [
      ...(height > SHOWN_DEPTH ? ['…'] : []),
      ...items.slice(Math.max(0, height - SHOWN_DEPTH), height).map(name),
    ];
    const symbolName = (symbol: number): string =>
      (symbol < 0 ? terminals[~symbol] : nonterminals[symbol])!.name;
    const matchesTop = ({ descriptors }: Statement): boolean =>
      descriptors[0]!.production.right.at(-1)!.index === ~machine.at<number>(1);
    return (candidates) => {
      const statement = candidates.length > 1 ? candidates.find(matchesTop)! : candidates[0]!;
      return {
        number: lines.get(statement)!.number,
        statement: statementText(statement, fpl.bnf),
        stack: top(machine.values as number[], machine.height, symbolName),
        bars: top(machine.bars, machine.bars.length, (bar) => fpl.bars[bar]!.name),
        next: terminals[machine.input.token]!.name,
      };
    };
  }
}
