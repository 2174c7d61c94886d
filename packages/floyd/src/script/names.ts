import { commentText } from '@ellkit/core/internal';
import type { Language } from '../load.js';
import type { Group } from '../statements/model.js';

const MOST_SHOWN = 6;

/** How the generated code refers to groups and tokens. */
export class Names {
  private readonly functions = new Map<Group, string>();
  private readonly language: Language;

  constructor(language: Language) {
    this.language = language;
    const taken = new Set<string>();
    for (const group of language.program.labels.keys()) {
      const plain = group.label
        .replace('Σ', 'Sigma')
        .replace(/\)$/, '')
        .replace(/[^\w]+/g, '_');
      let name = `yy${plain}`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      this.functions.set(group, name);
    }
  }

  group(group: Group): string {
    return this.functions.get(group)!;
  }

  /** A number with its meaning beside it. */
  explained(number: number, meaning: string): string {
    return `${number} /* ${commentText(meaning)} */`;
  }

  token(token: number): string {
    return this.explained(token, this.language.program.tables.names[token]!);
  }

  row(row: number): string {
    const { rows, names } = this.language.program.tables;
    const tokens = rows[row]!;
    const shown = tokens.slice(0, MOST_SHOWN).map((token) => names[token]);
    return this.explained(row, shown.join(' ') + (tokens.length > MOST_SHOWN ? ' …' : ''));
  }
}
