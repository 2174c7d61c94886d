// Helpers of Ellkit's own packages that an earlier release made public. They keep working.

export {
  /** @deprecated */
  joinSpans,
  /** @deprecated */
  lineAt,
} from '../text/source.js';
export {
  /** @deprecated */
  inSourceOrder,
} from '../diagnostics/diagnostic.js';
export {
  /** @deprecated */
  listOf,
  /** @deprecated */
  nearestName,
} from '../diagnostics/wording.js';
export {
  /** @deprecated */
  designators,
} from '../model/designators.js';
export {
  /** @deprecated */
  describesScanner,
  /** @deprecated */
  hasFlag,
  /** @deprecated */
  sectionCode,
} from '../model/grammar.js';
export {
  /** @deprecated */
  displayReference,
  /** @deprecated */
  quoteLiteral,
} from '../model/quote.js';
export {
  /** @deprecated */
  plainCode,
} from '../notation/code/action.js';
export {
  /** @deprecated */
  significantTokens,
  /** @deprecated */
  type CodeToken,
} from '../notation/code/tokens.js';
export {
  /** @deprecated */
  declaredNames,
} from '../notation/code/declared-names.js';
export {
  /** @deprecated */
  printSyntax,
} from '../notation/print/grammar.js';
export {
  /** @deprecated */
  placeComments,
} from '../notation/print/comments.js';
export {
  /** @deprecated */
  Lines,
} from '../notation/print/lines.js';
export {
  /** @deprecated */
  checkGrammarText,
} from '../notation/read/grammar.js';
export {
  /** @deprecated */
  leadingCalls,
  /** @deprecated */
  repeatSet,
} from '../analysis/first-follow.js';
export {
  /** @deprecated */
  directorSet,
} from '../analysis/decisions.js';
export {
  /** @deprecated */
  components,
  /** @deprecated */
  workList,
} from '../analysis/graph.js';
export {
  /** @deprecated */
  findLeftRecursion,
  /** @deprecated */
  findLoopRules,
  /** @deprecated */
  selfCallAt,
  /** @deprecated */
  type Extension,
  /** @deprecated */
  type LoopRule,
} from '../analysis/left-recursion.js';
export {
  /** @deprecated */
  InputFinder,
} from '../analysis/sentences.js';
export {
  /** @deprecated */
  END_OF_INPUT,
  /** @deprecated */
  hasToken,
  /** @deprecated */
  tokenSet,
  /** @deprecated */
  unionOf,
} from '../analysis/token-set.js';
export {
  /** @deprecated */
  checkDesignators,
} from '../checks/designators.js';
export {
  /** @deprecated */
  checkUnproductive,
} from '../checks/unproductive.js';
export {
  /** @deprecated */
  checkUnreachable,
} from '../checks/unreachable.js';
export {
  /** @deprecated */
  embedModules,
} from './embed-modules.js';
export {
  /** @deprecated */
  commentText,
  /** @deprecated */
  cString,
  /** @deprecated */
  scriptString,
} from '../codegen/escape.js';
export {
  /** @deprecated */
  baseName,
  /** @deprecated */
  generatedNotice,
} from '../codegen/files.js';
export {
  /** @deprecated */
  withLineDirectives,
} from '../codegen/line-directives.js';
export {
  /** @deprecated */
  scriptFiles,
} from '../codegen/script-files.js';
export {
  /** @deprecated */
  CodeWriter,
} from '../codegen/writer.js';
export {
  /** @deprecated */
  scriptTypes,
  /** @deprecated */
  UNKNOWN_TOKEN,
  /** @deprecated */
  writeScriptSections,
  /** @deprecated */
  writeTokenNames,
  /** @deprecated */
  writeTypeAliases,
  /** @deprecated */
  type ScriptType,
} from '../codegen/script-interface.js';
export {
  /** @deprecated */
  Locator,
} from '@ellkit/runtime';
export {
  /** @deprecated */
  quoteStray,
} from '@ellkit/runtime';
export {
  /** @deprecated */
  scriptRuntime,
  /** @deprecated */
  tokenAttribute,
} from './script-runtime.js';
