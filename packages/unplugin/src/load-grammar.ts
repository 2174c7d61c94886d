import path from 'node:path';
import { warning } from '@ellkit/core/internal';
import { CommandFailure, readSource } from '@ellkit/core/node';
import { compile, type Compiled, type ModuleKind } from './compile.js';
import { writeDeclarations } from './declarations.js';
import type { Options } from './options.js';

/** Compiles an imported grammar and brings its types up to date. */
export function loadGrammar(file: string, options: Options, extension?: ModuleKind): Compiled {
  // A bundler would take the file for UTF-8, so it is read here.
  const compiled = compile(readSource(file), options, extension);
  const { source, parser, diagnostics } = compiled;
  const isInstalled = path.normalize(file).split(path.sep).includes('node_modules');
  if (!parser || options.types === false || isInstalled) return compiled;
  try {
    writeDeclarations(file, parser.declarations);
    return compiled;
  } catch (failure) {
    if (!(failure instanceof CommandFailure)) throw failure;
    const hint = "the plugin's option types: false stops it from writing types";
    const unwritten = warning({ source, start: 0, end: 0 }, failure.message, {
      code: 'declarations-not-written',
      hint,
    });
    return { ...compiled, diagnostics: [...diagnostics, unwritten] };
  }
}
