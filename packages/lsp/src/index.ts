export {
  languageServer,
  type LanguageServer,
  type LanguageServerOptions,
} from './language/server.js';
export type { ParsedDocument } from './language/parsed.js';
