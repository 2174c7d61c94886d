import { hasFlag } from '@ellkit/core/internal';
import { isPlain, repairHintsFor, triviaNames } from '@ellkit/scanner/internal';
import { allStatements, simpleConditions, type Statement } from '../../code/tree.js';
import type { Job } from '../target.js';
import { offers } from './facilities.js';

/** What a parser contains. The run-time's source asks for each by a line such as `#if yyTREE`. */
export type Features = Readonly<Record<Feature, boolean>>;

type Feature =
  | 'yyREENTRANT'
  | 'yyUSER_SCANNER'
  | 'yyLOGS'
  | 'yySEARCHES'
  | 'yyRESTARTS'
  | 'yySIMULATES'
  | 'yyPREDICTS'
  | 'yyCONTEXTUAL'
  | 'yySOFT_KEYWORDS'
  | 'yyPHRASES'
  | 'yyCHARACTERS'
  | `yyGUESSES_${'MISSPELLINGS' | 'QUOTES' | 'CLOSERS' | 'KEYWORDS_AS_NAMES'}`
  | 'yyFOLLOW_MASKS'
  | 'yyTREE'
  | 'yyTRIVIA'
  | 'yyKEEPS_MARK'
  | 'yyKEEPS_TAKEN'
  | 'yyAHEAD'
  | 'yyCOMPLAINS'
  | 'yyMEASURES'
  | 'yyREJECTS';

const known = new WeakMap<Job, Features>();

export function featuresOf(job: Job): Features {
  if (!known.has(job)) known.set(job, findFeatures(job));
  return known.get(job)!;
}

function findFeatures(job: Job): Features {
  const { options, program, scanner, strategy, tables } = job;
  const [peeks, complains] = [offers(job, 'ahead'), offers(job, 'yyerror')];
  const measures = program.procedures.some(({ knowsStart }) => knowsStart);
  const searches = strategy !== 'classic';
  const guessers: readonly string[] = searches ? repairHintsFor(job.grammar, scanner).guessers : [];
  const guesses = (kind: string): boolean => guessers.includes(kind);
  return {
    yyREENTRANT: options.reentrant === true,
    yyUSER_SCANNER: !scanner,
    /** Errors are collected and put into words, rather than sent to `Errors` step by step. */
    yyLOGS: options.reentrant === true || searches,
    yySEARCHES: searches,
    yyRESTARTS: strategy === 'restart',
    yySIMULATES: tables.graph !== undefined,
    yyPREDICTS: tables.predictions.size > 0,
    yyCONTEXTUAL: tables.hasContextualTokens,
    yySOFT_KEYWORDS: tables.graph?.soft !== undefined,
    yyGUESSES_MISSPELLINGS: guesses('guessMisspellings'),
    yyGUESSES_QUOTES: guesses('guessQuotes'),
    yyGUESSES_CLOSERS: guesses('guessClosers'),
    yyGUESSES_KEYWORDS_AS_NAMES: guesses('guessKeywordsAsNames'),
    yyPHRASES: tables.phrases !== undefined,
    yyFOLLOW_MASKS: program.followBits.length > 0,
    yyCHARACTERS: hasFlag(job.grammar.written, 'characters'),
    yyTREE: options.tree === true,
    yyTRIVIA: options.tree === true && scanner !== undefined && triviaNames(scanner).length > 0,
    yyKEEPS_MARK: scanner !== undefined && (strategy === 'search' || !isPlain(scanner)),
    yyAHEAD: peeks,
    yyCOMPLAINS: complains,
    yyMEASURES: measures,
    yyKEEPS_TAKEN: peeks || complains || measures,
    yyREJECTS: statementsOf(program).some(({ kind }) => kind === 'reject'),
  };
}

function statementsOf({ procedures }: Job['program']): Statement[] {
  return allStatements(procedures.flatMap(({ body }) => body));
}

/** Whether the parser needs more than the current token. If not, it calls the scanner directly. */
export function needsCursor(job: Job): boolean {
  const { yyLOGS, yySIMULATES, yyKEEPS_TAKEN, yyREJECTS } = featuresOf(job);
  const conditions = statementsOf(job.program).flatMap((statement) =>
    'condition' in statement ? simpleConditions(statement.condition) : [],
  );
  const peeks = conditions.some((each) => 'distance' in each && each.distance);
  return yyLOGS || yySIMULATES || yyKEEPS_TAKEN || yyREJECTS || peeks;
}

/** Resolves the conditionals that name a feature. Others are left to the C compiler. */
export function specialise(text: string, features: Features): string {
  const values: Partial<Record<string, boolean>> = features;
  /** For each open conditional, whether its branch is kept, or nothing if it is the compiler's. */
  const open: (boolean | undefined)[] = [];
  const isKept = (line: string): boolean => {
    if (line.startsWith('#if')) {
      const [, not, name = ''] = /^#if (!?)(\w+)$/.exec(line) ?? [];
      open.push(name in features ? values[name] !== (not === '!') : undefined);
      if (open.at(-1) !== undefined) return false;
    } else if (line === '#else' && open.at(-1) !== undefined) {
      open.push(!open.pop());
      return false;
    } else if (line === '#endif' && open.pop() !== undefined) return false;
    return !open.includes(false);
  };
  return text.split('\n').filter(isKept).join('\n');
}
