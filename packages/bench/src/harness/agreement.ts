import { inspect, isDeepStrictEqual } from 'node:util';
import type { Contestant } from './contestants.js';

export interface NamedAnswer {
  readonly name: string;
  readonly answer: unknown;
}

export function requireSameAnswer(about: string, answers: readonly NamedAnswer[]): void {
  if (answers.every(({ answer }) => isDeepStrictEqual(answer, answers[0]?.answer))) return;
  const lines = answers.map(
    ({ name, answer }) =>
      `  ${name}: ${answer === null ? 'rejected' : inspect(answer, { maxStringLength: 80 })}`,
  );
  throw new Error(`the parsers disagree on ${about}\n${lines.join('\n')}`);
}

/** Fails unless all contestants accept and reject the same texts, with the same results. */
export async function requireAgreement(
  contestants: readonly Contestant[],
  texts: readonly string[],
): Promise<void> {
  const answers: unknown[][] = [];
  for (const contestant of contestants) answers.push(await contestant.answers(texts));
  texts.forEach((text, index) =>
    requireSameAnswer(
      JSON.stringify(text),
      contestants.map(({ name }, which) => ({ name, answer: answers[which]?.[index] })),
    ),
  );
}
