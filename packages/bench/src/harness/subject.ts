/** Something to time inside Node, usually a parser. */
export interface Subject<Result = unknown> {
  /** The timed work. Gives `undefined` for a text that it rejects. */
  run(text: string): Result | undefined;
  /** What must be the same for all subjects of a race. By default, only acceptance counts. */
  describe?(result: Result): unknown;
}

/** Where a process of its own finds a subject. */
export interface SubjectAddress {
  readonly name: string;
  /** A file in `src/subjects`, without its extension. */
  readonly module: string;
  /** An exported function that returns the subject. */
  readonly factory: string;
  /** A module to load and hand to the factory, such as a generated parser. */
  readonly parser?: string;
  /** The factory's further argument. */
  readonly argument?: unknown;
}

/** What a subject says of a text; `null` if it rejects it. */
export function answerOf<Result>(subject: Subject<Result>, result: Result | undefined): unknown {
  return result === undefined ? null : (subject.describe?.(result) ?? true);
}
