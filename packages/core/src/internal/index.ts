// What Ellkit's own packages share. It is no promise to anyone else, and changes in any release.

// Text and diagnostics
export { decode } from '../text/decode.js';
export {
  joinSpans,
  lineAt,
  positionAt,
  withLineEndsOf,
  withLineFeeds,
  type Position,
  type Source,
  type Span,
} from '../text/source.js';
export {
  error,
  hasErrors,
  inSourceOrder,
  note,
  placeKey,
  warning,
  type Details,
  type Diagnostic,
  type Note,
} from '../diagnostics/diagnostic.js';
export { blanksUnder, formatDiagnostic } from '../diagnostics/format.js';
export { inputDiagnostic } from '../diagnostics/input.js';
export { listOf, nearestName } from '../diagnostics/wording.js';
export { LIMITS } from '../limits.js';

// The grammar model
export type * from '../model/expression.js';
export type * from '../model/grammar.js';
export type * from '../model/resolved.js';
export { designators } from '../model/designators.js';
export {
  describesScanner,
  hasFlag,
  sectionCode,
  sourcesOf,
  terminalsOf,
  textOrder,
} from '../model/grammar.js';
export { openingTest } from '../model/expression.js';
export { DEFAULT_MODE } from '../model/modes.js';
export { displayReference, quoteLiteral } from '../model/quote.js';
export { groupRules, resolve } from '../model/resolve.js';
export { children, descendants, labelsIn, mapSymbols, referencesIn } from '../model/walk.js';

// ell's notation
export { plainCode } from '../notation/code/action.js';
export { commentEnd, significantTokens, type CodeToken } from '../notation/code/tokens.js';
export { declaredNames, declaredTypes } from '../notation/code/declared-names.js';
export type { CodeLanguage } from '../notation/code/dialects.js';
export { printGrammar, printSyntax } from '../notation/print/grammar.js';
export { formatGrammar } from '../notation/format.js';
export { placeComments } from '../notation/print/comments.js';
export { wrap, wrapWords } from '../text/wrap.js';
export { printDeclaration } from '../notation/print/declarations.js';
export { DIRECTIVES } from '../notation/read/directives.js';
export { Lines } from '../notation/print/lines.js';
export { checkGrammarText, readGrammar, readPartial } from '../notation/read/grammar.js';

// Several files
export type { ReadFile } from '../link/files.js';
export {
  linkGrammar,
  loadGrammar,
  type GrammarInput,
  type ImportOptions,
  type Linked,
} from '../link/load.js';
export {
  notationByName,
  type ForeignNotation,
  type ForeignOptions,
  type Notation,
} from '../link/notations.js';
export { guessNotation } from '../notation/read/other-notation.js';
export { readsAsEll } from '../notation/read/recognise.js';
export { importedPath, pathBeside } from '../link/paths.js';

// Analysis and checks
export { analyse } from '../analysis/analyse.js';
export type { Analysis, Facts } from '../analysis/facts.js';
export { leadingCalls, repeatSet } from '../analysis/first-follow.js';
export { decisionsAt, directorSet, type Decision, type Way } from '../analysis/decisions.js';
export { findConflicts, type Conflict } from '../analysis/conflicts.js';
export { components, workList } from '../analysis/graph.js';
export {
  findLeftRecursion,
  findLoopRules,
  findRecursiveGroups,
  type RecursiveGroup,
  selfCallAt,
  type Extension,
  type LoopRule,
} from '../analysis/left-recursion.js';
export { InputFinder } from '../analysis/sentences.js';
export { tokenNames } from '../analysis/token-names.js';
export {
  END_OF_INPUT,
  hasToken,
  tokenSet,
  tokensIn,
  unionOf,
  type TokenSet,
} from '../analysis/token-set.js';
export { checkDesignators } from '../checks/designators.js';
export { checkLabels } from '../checks/labels.js';
export { checkLL1 } from '../checks/ll1.js';
export { checkUnproductive } from '../checks/unproductive.js';
export { checkUnreachable } from '../checks/unreachable.js';

// Checks of the code in actions
export { looksEscaped } from '../actions/backslashes.js';
export { checkActionCode, checkNotationHabits } from '../actions/check.js';
export { variablesOf } from '../actions/declarations.js';
export { checkJumps, leavingJumps } from '../actions/jumps.js';
export { likelyLanguage } from '../actions/rule-code.js';
export { undeclaredUses, YACC_NAME } from '../actions/unknown-designators.js';
export { isMember, spanOf, wordsOf } from '../actions/words.js';

// Writing code
export { embedModules } from '../released/embed-modules.js';
export { commentText, cString, scriptString } from '../codegen/escape.js';
export { baseName, generatedNotice, type Generated, type OutputFile } from '../codegen/files.js';
export { withLineDirectives } from '../codegen/line-directives.js';
export { scriptFiles, type ScriptExtension } from '../codegen/script-files.js';
export { CodeWriter } from '../codegen/writer.js';
export {
  scriptTypes,
  cursorAttribute,
  UNKNOWN_TOKEN,
  writeScriptSections,
  writeTokenNames,
  writeTypeAliases,
  type ScriptType,
} from '../codegen/script-interface.js';

// What generated parsers and interpreters share at run time
export { Locator } from '@ellkit/runtime';
export { quoteStray, type ParseEdit, type ParseError } from '@ellkit/runtime';
export { Embedding, type EmbeddedSource } from '../codegen/embed.js';
export { Pool, setKey, setPool } from '../codegen/pool.js';
export { ScriptModule, WHY_A_SPARE } from '../codegen/script-module.js';
export { printExpression, printName } from '../notation/print/expression.js';
