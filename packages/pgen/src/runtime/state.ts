/* eslint-disable prefer-const -- the scanner and the actions assign to these */
import type { Host, Outcome } from './host.js';
import { setOf, type SymbolSet } from './symbol-set.js';
declare const yyInputOutput: Host;

// What the actions and the scanner may use.
export let sy: string = '';
export let t_sy: number = 0;
export let lnr: number = 0;
export let errcnt: number = 0;
export let line: string = '';
export const lower: string = 'abcdefghijklmnopqrstuvwxyz';
export const upper: string = lower.toUpperCase();
export const digit: string = '0123456789';
export const ASCII: string = String.fromCharCode(...Array(128).keys());

export function get(): string | undefined {
  return yyInputOutput.readLine();
}

export function put(...values: unknown[]): void {
  for (const value of values) yyInputOutput.write(String(value));
}

export function ermsg(text: string, lineNumber: number = lnr): void {
  errcnt++;
  put(`line ${lineNumber}: ${text}\n`);
}

export function error(text: string, lineNumber: number = lnr): void {
  ermsg(`${text} expected`, lineNumber);
}

export function stop(status?: number): never {
  throw Object.assign(stopSignal, { status });
}

// What the procedures use. Tags and declarations cannot hide these names.
const stopSignal: { status?: number } = {};
const deepest = 3000;
export const noSymbols = setOf([]);
let openRules = 0;
export let readSymbol: () => void;

export function useScanner(scanner: () => void): void {
  readSymbol = scanner;
}

export function is(type: number): boolean {
  return t_sy === type;
}

export function isIn(symbols: SymbolSet): boolean {
  return symbols.has(t_sy);
}

export function missing(name: string): void {
  error(name);
}

/** Unless the symbol is wanted, reports it and skips to one that is, or that must be kept. */
export function testsym(want: SymbolSet, keep: SymbolSet = noSymbols, name: string = ''): void {
  if (want.has(t_sy)) return;
  if (name) error(name);
  else ermsg(`unexpected "${sy}"`);
  while (!want.has(t_sy) && !keep.has(t_sy)) readSymbol();
}

/** Passes a terminal. What comes next must be of use to one of the open rules. */
export function accept(want: SymbolSet): void {
  readSymbol();
  testsym(want);
}

export function enter(depth: number): void {
  openRules = depth;
  if (depth <= deepest) return;
  ermsg(`nesting is too deep: more than ${deepest} rules are open`);
  stop();
}

export function attempt<Value>(parseAll: () => Value): Outcome<Value> {
  let value: Value | undefined;
  try {
    value = parseAll();
  } catch (failure) {
    // Rules with very many variables can use up the stack before they reach the limit.
    const overflow = failure instanceof RangeError && /call stack/.test(failure.message);
    if (overflow && openRules > deepest / 10) ermsg('nesting is too deep for the stack');
    else if (failure !== stopSignal) throw failure;
  }
  return { value, errcnt, status: stopSignal.status ?? (errcnt > 0 ? 1 : 0) };
}
