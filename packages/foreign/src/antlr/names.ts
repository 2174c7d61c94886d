import { warning, type Diagnostic, type Name, type Span } from '@ellkit/core/internal';
import type { Word } from './syntax.js';

export function nameAt(name: string, span: Span): Name {
  return { kind: 'name', name, span };
}

/** Gives ANTLR's names, which may have any letters, their spelling in ell's notation. */
export class Names {
  private readonly taken: Set<string>;
  private readonly respelt = new Map<string, string>();
  private readonly diagnostics: Diagnostic[];

  constructor(written: Iterable<string>, diagnostics: Diagnostic[]) {
    this.taken = new Set(written);
    this.diagnostics = diagnostics;
  }

  of({ text, span }: Word): Name {
    if (/^\w+$/.test(text)) return nameAt(text, span);
    if (!this.respelt.has(text)) {
      const plain = text
        .normalize('NFD')
        .replace(/(?<=[a-z])\p{M}+/giu, '')
        .replace(/\W/gu, (letter) => `u${letter.codePointAt(0)!.toString(16)}`);
      const name = this.fresh(plain);
      this.respelt.set(text, name);
      if (this.respelt.size === 1) {
        const hint = 'names have only ASCII letters, digits and _; the like goes for all others';
        this.diagnostics.push(
          warning(span, `${text} becomes ${name}`, { code: 'respelt-name', hint }),
        );
      }
    }
    return nameAt(this.respelt.get(text)!, span);
  }

  /** A name that nothing else has. */
  fresh(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}_${count}`;
    this.taken.add(name);
    return name;
  }
}
