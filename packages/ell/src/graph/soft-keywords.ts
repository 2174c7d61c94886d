import { hasToken, tokenSet, unionOf, type Terminal, type TokenSet } from '@ellkit/core/internal';
import { literalsMatchedBy } from '@ellkit/scanner/internal';
import type { Language } from '../language.js';

/** The literals that may stand for named terminals. */
export class SoftKeywords {
  /** Each terminal that has any, with them and itself. */
  readonly hosts = new Map<Terminal, TokenSet>();

  constructor({ analysis, scanner }: Language) {
    for (const terminal of analysis.grammar.terminals) {
      const { soft, index } = terminal;
      if (!soft) continue;
      const keywords = soft !== 'all' ? soft : scanner ? literalsMatchedBy(scanner, terminal) : [];
      this.hosts.set(
        terminal,
        unionOf([index, ...keywords.map((each) => each.index)].map(tokenSet)),
      );
    }
  }

  /** Every literal that is soft for some terminal. */
  get all(): TokenSet {
    return unionOf(Array.from(this.hosts, ([{ index }, tokens]) => tokens & ~tokenSet(index)));
  }

  /** The tokens, and the soft keywords of any of them. */
  widen(tokens: TokenSet): TokenSet {
    let wide = tokens;
    for (const [{ index }, all] of this.hosts) if (hasToken(tokens, index)) wide |= all;
    return wide;
  }
}
