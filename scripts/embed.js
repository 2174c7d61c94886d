// `import declarations from './module.ts?embed'` gives the top-level declarations of a run-time
// module and of those that it imports, as text in which every top-level name is marked. A generator
// then copies only what a parser uses, under names that cannot clash with the user's.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const loadTypeScript = () => createRequire(import.meta.url)('typescript');

/** The declarations, each after those that it needs, and the files that they came from. */
function embeddable(entry) {
  const ts = loadTypeScript();
  const declarations = [];
  const files = new Set();
  const visit = (file) => {
    if (files.has(file)) return;
    files.add(file);
    const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    const module = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    for (const { moduleSpecifier } of module.statements) {
      if (!moduleSpecifier?.text.startsWith('.')) continue;
      visit(path.resolve(path.dirname(file), moduleSpecifier.text.replace(/\.js$/, '.ts')));
    }
    declarations.push(...declarationsOf(ts, module));
  };
  visit(path.resolve(entry));
  const twin = declarations.find(({ id }, at) => declarations.findIndex((d) => d.id === id) < at);
  if (twin) throw new Error(`${entry} has two top-level declarations of ${twin.id}`);
  return { declarations, files: [...files] };
}

const packageOf = (file) => /packages[\\/]([^\\/]+)[\\/]src[\\/]/.exec(file)[1];

function checkerFor(ts, module) {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => module };
  return ts.createProgram([module.fileName], options, host).getTypeChecker();
}

function declarationsOf(ts, module) {
  const checker = checkerFor(ts, module);
  const own = packageOf(module.fileName);
  const isAmbient = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient;
  const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

  /** What stands for a name in the output: `{ id }` for a top-level one, or other text. */
  const replacement = (name) => {
    const { parent, text } = name;
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    const declaresTopLevel = parent.name === name && statementOf(parent).parent === module;
    const isMember = [parent.name, parent.propertyName, parent.label].includes(name);
    if ((isMember && !isShorthand && !declaresTopLevel) || ts.isQualifiedName(parent)) return;
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
    const declaration = checker.resolveName(text, name, meaning, true)?.declarations?.[0];
    const key = isShorthand ? `${text}: ` : '';
    if (!declaration) {
      const isWord = ['undefined', 'globalThis', 'const', 'this'].includes(text);
      return isWord ? undefined : { before: `${key}globalThis.${text}` };
    }
    if (ts.isImportSpecifier(declaration)) {
      const from = declaration.parent.parent.parent.moduleSpecifier.text;
      const owner = from.startsWith('.') ? own : from.split('/')[1];
      return { before: key, id: `${owner}:${(declaration.propertyName ?? name).text}` };
    }
    const isTopLevel = statementOf(declaration).parent === module && !isAmbient(declaration);
    return isTopLevel ? { before: key, id: `${own}:${text}` } : undefined;
  };

  return module.statements.flatMap((statement) => {
    const named = statement.declarationList?.declarations[0] ?? statement;
    if (!named.name || isAmbient(named)) return [];
    const exported = statement.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    let from = exported ? exported.end + 1 : statement.getStart();
    const parts = [''];
    const copyTo = (end) => (parts[parts.length - 1] += module.text.slice(from, end));
    const visit = (node) => {
      const found = ts.isIdentifier(node) && replacement(node);
      if (!found) return void ts.forEachChild(node, visit);
      copyTo(node.getStart());
      parts[parts.length - 1] += found.before;
      if (found.id) parts.push(found.id, '');
      from = node.end;
    };
    visit(statement);
    copyTo(statement.end);
    // What stands above a blank line speaks of the module, not of this declaration.
    const comment = module.text.slice(statement.pos, statement.getStart()).split('\n\n').at(-1);
    return { id: `${own}:${named.name.text}`, comment: comment.trimStart(), parts };
  });
}

const moduleText = (declarations) => `export default ${JSON.stringify(declarations)};`;

export const embedForEsbuild = {
  name: 'embed',
  setup(bundler) {
    bundler.onResolve({ filter: /\?embed$/ }, ({ path: request, resolveDir }) => ({
      path: path.resolve(resolveDir, request.replace(/\?embed$/, '')),
      suffix: '?embed',
    }));
    bundler.onLoad({ filter: /\.ts$/ }, (file) =>
      file.suffix === '?embed'
        ? { contents: moduleText(embeddable(file.path).declarations), loader: 'js' }
        : undefined,
    );
  },
};

export const embedForVite = {
  name: 'embed',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('?embed')) return undefined;
    const { declarations, files } = embeddable(id.replace(/\?embed$/, ''));
    for (const file of files) this.addWatchFile(file);
    return moduleText(declarations);
  },
};
