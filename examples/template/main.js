// Renders the template in the first file with the variables in the second, which is JSON.
import { readFileSync } from 'node:fs';
import { parse } from './build/Template.js';

const [template, variables] = process.argv.slice(2);
const { value: render, errors } = parse(readFileSync(template, 'utf8'));
for (const { line, column, message } of errors) {
  console.error(`${template}:${line}:${column}: ${message}`);
}
process.stdout.write(render(JSON.parse(readFileSync(variables, 'utf8'))));
process.exitCode = errors.length > 0 ? 1 : 0;
