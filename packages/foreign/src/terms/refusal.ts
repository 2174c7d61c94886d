import { error, type Diagnostic, type Span } from '@ellkit/core/internal';

/** Thrown where the work on one rule cannot go on. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(span: Span, message: string, hint?: string, code = 'syntax-error') {
    super(message);
    this.diagnostic = error(span, message, { code, hint });
  }
}

/** The result of `work`, or nothing if it is refused. The reason is then added to `diagnostics`. */
export function attempt<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    diagnostics.push(failure.diagnostic);
    return undefined;
  }
}
