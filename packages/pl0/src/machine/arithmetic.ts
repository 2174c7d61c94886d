// Integers are JavaScript numbers, which are exact up to 2^53 − 1. Past that is overflow.
import { OPERATIONS } from '../instructions.js';
import { Trap } from './faults.js';

const RANGE = `±${Number.MAX_SAFE_INTEGER}`;

/** Applies an operation of two operands. A comparison gives 1 if it holds, else 0. */
export function calculate(operation: number, left: number, right: number): number {
  switch (operation) {
    case OPERATIONS['+']:
      return exact(left + right);
    case OPERATIONS['-']:
      return exact(left - right);
    case OPERATIONS['*']:
      return exact(left * right);
    case OPERATIONS['/']:
      if (right === 0) throw new Trap('division by zero', 'division by zero');
      // Within the range, a quotient is never so near a whole number that it is rounded to it.
      return exact(Math.trunc(left / right));
    case OPERATIONS['=']:
      return Number(left === right);
    case OPERATIONS['#']:
      return Number(left !== right);
    case OPERATIONS['<']:
      return Number(left < right);
    case OPERATIONS['>=']:
      return Number(left >= right);
    case OPERATIONS['>']:
      return Number(left > right);
    case OPERATIONS['<=']:
      return Number(left <= right);
    default:
      throw new RangeError(`${operation} is not an operation of two operands`);
  }
}

export function inputValue(input: number | string | undefined): number {
  if (input === undefined) throw new Trap('missing input', 'there is no more input to read');
  const text = String(input).trim();
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  if (!/^[+-]?\d+$/.test(text)) throw new Trap('bad input', `the input ${shown} is not an integer`);
  return exact(Number(text), `the input ${shown}`);
}

function exact(value: number, what = 'the result'): number {
  if (!Number.isSafeInteger(value))
    throw new Trap('overflow', `overflow: ${what} is beyond ${RANGE}`);
  // This turns the −0 of floating point, as from 0 * −1, into 0.
  return value + 0;
}
