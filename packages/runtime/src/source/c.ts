// The run-time in C. Its plain names and its `#if yyFEATURE` lines are for the generator to resolve.
import classicRecovery from '../c/classic-recovery.c?raw';
import context from '../c/context.c?raw';
import covering from '../c/covering.c?raw';
import cursor from '../c/cursor.c?raw';
import errorsReporter from '../c/errors-reporter.c?raw';
import limits from '../c/limits.c?raw';
import logReporter from '../c/log-reporter.c?raw';
import log from '../c/log.c?raw';
import memo from '../c/memo.c?raw';
import memory from '../c/memory.c?raw';
import pass from '../c/pass.c?raw';
import phrases from '../c/phrases.c?raw';
import prediction from '../c/prediction.c?raw';
import prototypes from '../c/prototypes.h?raw';
import scannerHooks from '../c/scanner-hooks.c?raw';
import facilities from '../c/facilities.c?raw';
import reentrantInterface from '../c/reentrant.c?raw';
import repairer from '../c/repairer.c?raw';
import restartRecovery from '../c/restart-recovery.c?raw';
import searchRecovery from '../c/search-recovery.c?raw';
import search from '../c/search.c?raw';
import simulation from '../c/simulation.c?raw';
import stacks from '../c/stacks.c?raw';
import staticInterface from '../c/static.c?raw';
import strings from '../c/strings.c?raw';
import textSource from '../c/text-source.c?raw';
import tokenReader from '../c/token-reader.c?raw';
import tree from '../c/tree.c?raw';
import types from '../c/types.h?raw';
import userSource from '../c/user-source.c?raw';

export const C_RUNTIME = {
  classicRecovery,
  context,
  covering,
  cursor,
  errorsReporter,
  limits,
  logReporter,
  log,
  memo,
  memory,
  pass,
  phrases,
  prediction,
  prototypes,
  scannerHooks,
  facilities,
  reentrantInterface,
  repairer,
  restartRecovery,
  searchRecovery,
  search,
  simulation,
  stacks,
  staticInterface,
  strings,
  textSource,
  tokenReader,
  tree,
  types,
  userSource,
};
