import type { Routine, Step, TestStep } from '../graph/steps.js';

/** Finds the tests that a way meets before it takes a token. */
export class LeadingTests {
  private readonly byRoutine = new Map<Routine, readonly TestStep[]>();

  /** The tests that open the steps, or the alternatives of the choice that does. */
  static opening([first]: readonly Step[]): TestStep[] {
    if (first?.kind === 'test') return [first];
    if (first?.kind !== 'choice') return [];
    return first.ways.flatMap(({ steps: [own] }) => (own?.kind === 'test' ? own : []));
  }

  /** Also those of the rules that the steps begin with, if they can be evaluated from outside. */
  of(steps: readonly Step[]): TestStep[] {
    const tests: TestStep[] = [];
    for (const step of steps) {
      if (step.kind === 'test') tests.push(step);
      else if (step.kind === 'call') tests.push(...this.ofRoutine(step.routine));
      else if (step.kind === 'choice')
        tests.push(...step.ways.flatMap((way) => this.of(way.steps)));
      else if ('body' in step) tests.push(...this.of(step.body));
      if (!canBeEmpty(step)) break;
    }
    return [...new Set(tests)];
  }

  private ofRoutine(routine: Routine): readonly TestStep[] {
    if (!this.byRoutine.has(routine)) {
      this.byRoutine.set(
        routine,
        this.of(routine.steps).filter(({ standsAlone }) => standsAlone),
      );
    }
    return this.byRoutine.get(routine)!;
  }
}

function canBeEmpty(step: Step): boolean {
  switch (step.kind) {
    case 'token':
      return false;
    case 'call':
      return step.routine.effect.passes !== 0n;
    case 'choice':
      return step.ways.some(({ own }) => own.passes !== 0n);
    case 'plus':
    case 'list':
      return step.body.every(canBeEmpty);
    default:
      return true;
  }
}
