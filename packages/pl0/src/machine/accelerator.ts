// Speed, and nothing else: `Machine.step` says what instructions mean, and works without this file.
//
// Fetching and decoding cost several times as much as the work of an instruction. So a page of code
// that runs often is translated to a JavaScript function, which the engine compiles in its turn.
import type { Instruction } from '../instructions.js';
import type { Memory } from './memory.js';
import type { MachineOptions } from './options.js';
import { translatePage } from './translate.js';

/** In instructions. Engines do not optimize very long functions. */
const PAGE_SIZE = 256;
const STEPS_BEFORE_TRANSLATION = 2000;
/** Keeps the count of steps in translated code a small integer. */
const LARGEST_ALLOWANCE = 2 ** 20;

type Translation = (memory: Memory, allowance: number, options: MachineOptions) => void;

interface Page {
  visits: number;
  translation: Translation | undefined;
}

export class Accelerator {
  readonly #code: readonly Instruction[];
  readonly #memory: Memory;
  readonly #options: MachineOptions;
  readonly #pages: Page[];

  constructor(code: readonly Instruction[], memory: Memory, options: MachineOptions) {
    this.#code = code;
    this.#memory = memory;
    this.#options = options;
    const length = Math.ceil(code.length / PAGE_SIZE);
    this.#pages = Array.from({ length }, () => ({ visits: 0, translation: undefined }));
  }

  /** Carries out at most `allowance` instructions. If it did none, the next is left to `step`. */
  advance(allowance: number): boolean {
    const memory = this.#memory;
    const number = Math.floor(memory.counter / PAGE_SIZE);
    const page = this.#pages[number];
    if (!page) return false;
    if (++page.visits === STEPS_BEFORE_TRANSLATION) page.translation = this.#translate(number);
    const { steps } = memory;
    page.translation?.(memory, Math.min(allowance, LARGEST_ALLOWANCE), this.#options);
    return memory.steps > steps;
  }

  #translate(page: number): Translation | undefined {
    const body = translatePage(this.#code, page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    try {
      // Nothing of the program gets into this text but the validated numbers of its instructions.
      return new Function('memory', 'allowance', 'options', body) as Translation;
    } catch (failure) {
      // A web page may forbid making code from text. The machine then takes single steps.
      if (failure instanceof EvalError) return undefined;
      throw failure;
    }
  }
}
