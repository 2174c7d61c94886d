// The loader behind the plugins for webpack and Rspack.
import { formatDiagnostic } from '@ellkit/core/internal';
import fs from 'node:fs';
import { absoluteMap, errorOf, errorText } from './plain-result.js';
import { loadGrammar } from './load-grammar.js';
import { checkOptions, type Options } from './options.js';

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): Options;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  emitWarning(warning: Error): void;
  callback(failure: Error | null, code?: string, map?: object): void;
}

export default function load(this: LoaderContext): void {
  const options = this.getOptions();
  checkOptions(options);
  const { parser, paths, diagnostics } = loadGrammar(this.resourcePath, options);
  for (const path of paths.slice(1)) {
    if (fs.existsSync(path)) this.addDependency(path);
    else this.addMissingDependency(path);
  }
  for (const each of diagnostics.filter(({ severity }) => severity === 'warning')) {
    this.emitWarning(errorOf(formatDiagnostic(each)));
  }
  if (parser) return this.callback(null, parser.code, absoluteMap(parser, this.resourcePath));
  this.callback(errorOf(errorText(diagnostics)));
}
