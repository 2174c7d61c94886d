// Runs the parser from calc-ts.ell on each line of standard input, and shows its repairs.
import { createInterface } from 'node:readline';
import { parse } from './build/Calc.js';

function repaired(line, edits) {
  return edits.reduceRight(
    (text, edit) =>
      text.slice(0, edit.offset) +
      (edit.kind === 'insert' ? ` ${edit.text} ` : ' ') +
      text.slice(edit.end),
    line,
  );
}

for await (const line of createInterface({ input: process.stdin })) {
  if (!process.stdin.isTTY) console.log(`> ${line}`);
  const { value, errors } = parse(line);
  for (const { column, message } of errors) console.log(`${' '.repeat(column)} ^ ${message}`);
  const edits = errors.flatMap((error) => error.edits);
  if (edits.length > 0) console.log(`read as ${repaired(line, edits).replace(/ +/g, ' ').trim()}`);
  if (value !== undefined) console.log(value);
}
