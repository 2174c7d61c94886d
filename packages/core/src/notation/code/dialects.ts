export type CodeLanguage = 'typescript' | 'c' | 'modula2' | 'eiffel';

/** As much of a language's lexical rules as it takes to find where an action ends. */
export interface Dialect {
  readonly language: CodeLanguage;
  /** The character that escapes the next one inside a string. */
  readonly stringEscape?: string;
  readonly lineComment?: string;
  readonly blockComment?: {
    readonly open: string;
    readonly close: string;
    readonly nests: boolean;
  };
}

const C_LIKE = {
  stringEscape: '\\',
  lineComment: '//',
  blockComment: { open: '/*', close: '*/', nests: false },
};

export const DIALECTS: Readonly<Record<CodeLanguage, Dialect>> = {
  typescript: { language: 'typescript', ...C_LIKE },
  c: { language: 'c', ...C_LIKE },
  modula2: { language: 'modula2', blockComment: { open: '(*', close: '*)', nests: true } },
  eiffel: { language: 'eiffel', stringEscape: '%', lineComment: '--' },
};

/** The ways to read actions, best first. The last ones know only strings, as Cocktail does. */
export function dialectsFor(language: CodeLanguage | undefined): Dialect[] {
  const languages: CodeLanguage[] = language ? [language] : ['typescript', 'c', 'modula2'];
  const stringsOnly = languages
    .filter((name) => name !== 'typescript')
    .map((name) => ({ language: name, stringEscape: DIALECTS[name].stringEscape }));
  return [...languages.map((name) => DIALECTS[name]), ...stringsOnly];
}
