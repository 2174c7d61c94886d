// Runs the generators whose parsers are timed inside Node. Each function gives a module's path.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import peggy from 'peggy';
import { run } from '../harness/programs.js';
import type { Workspace } from '../harness/workspace.js';
import { grammarFile, type LanguageName } from '../inputs/files.js';

interface Jison {
  Generator: new (grammar: string) => { conflicts: number; generateModule(): string };
}

const read = (file: string): string => fs.readFileSync(file, 'utf8');

export function generateWithEllkit(
  workspace: Workspace,
  tool: 'ell' | 'floyd',
  grammar: string,
  flags: readonly string[] = [],
): string {
  const origin = path.basename(path.dirname(grammar));
  const name = [tool, origin, path.parse(grammar).name, ...flags].join('-').replace(/-+/g, '-');
  const folder = workspace.folder(name, (place) =>
    run([...workspace.command(tool), '--js', ...flags, grammar], place),
  );
  const module = fs.readdirSync(folder).find((file) => file.endsWith('.js'));
  if (!module) throw new Error(`${tool} wrote no parser for ${grammar}`);
  return path.join(folder, module);
}

export function generateWithPeggy(workspace: Workspace, language: LanguageName): string {
  return workspace.file(`peggy-${language}.js`, () =>
    peggy.generate(read(grammarFile(language, 'peggy')), { output: 'source', format: 'es' }),
  );
}

export function generateWithJison(workspace: Workspace, language: LanguageName): string {
  return workspace.file(`jison-${language}.js`, () => {
    const { Generator } = createRequire(import.meta.url)('jison') as Jison;
    const tokens = read(grammarFile(language, 'jisonlex'));
    const generator = new Generator(`%lex\n${tokens}\n/lex\n${read(grammarFile(language, 'y'))}`);
    if (generator.conflicts > 0) throw new Error(`Jison finds conflicts in ${language}.y`);
    return `${generator.generateModule()}\nexport const parse = (text) => parser.parse(text);\n`;
  });
}
