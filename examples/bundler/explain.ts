import { parse } from './duration.ell';

export function explain(text: string): string {
  const { value, errors } = parse(text);
  const repairs = errors.map(({ column, message }) => `column ${column}: ${message}`);
  return [`${value.toFixed()} seconds`, ...repairs].join('\n');
}
