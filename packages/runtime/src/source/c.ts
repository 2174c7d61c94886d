// The run-time in C. Its plain names and its `#if yyFEATURE` lines are for the generator to resolve.
import classicRecovery from '../c/classic-recovery.c?raw';
import context from '../c/context.c?raw';
import covering from '../c/covering.c?raw';
import cursor from '../c/cursor.c?raw';
import errorsReporter from '../c/errors-reporter.c?raw';
import facilities from '../c/facilities.c?raw';
import limits from '../c/limits.c?raw';
import logReporter from '../c/log-reporter.c?raw';
import log from '../c/log.c?raw';
import memo from '../c/memo.c?raw';
import memory from '../c/memory.c?raw';
import pass from '../c/pass.c?raw';
import prediction from '../c/prediction.c?raw';
import prototypes from '../c/prototypes.h?raw';
import reentrantInterface from '../c/reentrant.c?raw';
import restartRecovery from '../c/restart-recovery.c?raw';
import scannerHooks from '../c/scanner-hooks.c?raw';
import searchRecovery from '../c/search-recovery.c?raw';
import simulation from '../c/simulation.c?raw';
import stacks from '../c/stacks.c?raw';
import staticInterface from '../c/static.c?raw';
import strings from '../c/strings.c?raw';
import textSource from '../c/text-source.c?raw';
import tree from '../c/tree.c?raw';
import types from '../c/types.h?raw';
import userSource from '../c/user-source.c?raw';
import brackets from '../c/repair/brackets.c?raw';
import characters from '../c/repair/characters.c?raw';
import edits from '../c/repair/edits.c?raw';
import guess from '../c/repair/guess.c?raw';
import lookAlikes from '../c/repair/look-alikes.c?raw';
import phrases from '../c/repair/phrases.c?raw';
import quotes from '../c/repair/quotes.c?raw';
import repairer from '../c/repair/repairer.c?raw';
import search from '../c/repair/search.c?raw';
import spelling from '../c/repair/spelling.c?raw';
import tokenReader from '../c/repair/token-reader.c?raw';
import tokens from '../c/repair/tokens.c?raw';
import trail from '../c/repair/trail.c?raw';

export const C_RUNTIME = {
  classicRecovery,
  context,
  covering,
  cursor,
  errorsReporter,
  facilities,
  limits,
  logReporter,
  log,
  memo,
  memory,
  pass,
  prediction,
  prototypes,
  reentrantInterface,
  restartRecovery,
  scannerHooks,
  searchRecovery,
  simulation,
  stacks,
  staticInterface,
  strings,
  textSource,
  tree,
  types,
  userSource,
  brackets,
  characters,
  edits,
  guess,
  lookAlikes,
  phrases,
  quotes,
  repairer,
  search,
  spelling,
  tokenReader,
  tokens,
  trail,
};
