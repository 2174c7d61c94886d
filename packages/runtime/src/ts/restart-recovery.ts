import { SearchingRecovery } from './search-recovery.js';
import type { Recovery, RunningParser } from './recovery.js';

/** Thrown to end the first pass. */
class Restart {}

/**
 * Repairs for a grammar whose rules may run twice. They need no code for repair: the first error
 * ends the pass, all errors are mended without the parser, and a second pass takes the result.
 */
export class RestartRecovery extends SearchingRecovery {
  private isMended = false;

  static override parse<Parser extends RunningParser & { recovery: Recovery }, Result>(
    create: () => Parser,
    entry: number,
    run: (parser: Parser) => Result,
  ): Result {
    try {
      return super.parse(create, entry, run);
    } catch (failure) {
      if (!(failure instanceof Restart)) throw failure;
    }
    const parser = create();
    (parser.recovery as RestartRecovery).mendAll(entry);
    return run(parser);
  }

  mendAll(entry: number): void {
    this.isMended = true;
    this.repairerAt(entry, 1).mendAll();
  }

  /** In the second pass only a limit, or a test that the repair took for true, leads here. */
  recover(): boolean {
    if (!this.isMended) throw new Restart();
    if (this.input.token === 0 && this.log.stopped) return true;
    if (!this.log.stopped) {
      this.retract(0);
      this.report(0, []);
      this.log.isCompleting = this.log.stopped = true;
    }
    this.dropRest(0);
    return true;
  }

  recoverAhead(): boolean {
    if (!this.isMended) throw new Restart();
    return false;
  }

  override giveUp(message: string): void {
    if (!this.isMended) throw new Restart();
    super.giveUp(message);
  }
}
