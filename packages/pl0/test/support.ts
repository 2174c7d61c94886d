import { expect } from 'vitest';
import { compile, Machine } from '../src/index.js';

export const source = (text) => ({ name: 'p.pl0', text });

export function codeOf(text, options) {
  const { code, diagnostics } = compile(source(text), options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return code;
}

/** A machine that records what it stores and writes. */
export function recording(code, options) {
  const events = [];
  const write = (value) => events.push(['write', value]);
  const onStore = (value) => events.push(['store', value]);
  return { events, machine: new Machine(code, { write, onStore, ...options }) };
}

export function output(text, input = []) {
  const written = [];
  const machine = new Machine(codeOf(text), {
    read: () => input.shift(),
    write: (value) => written.push(value),
  });
  expect(machine.run()).toBe('halted');
  return written;
}
