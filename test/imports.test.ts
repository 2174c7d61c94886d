// Imports point one way, between files and between packages. Imports of types count too.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { projectFile, root } from './kit/index.js';

/** A package may import only from the rows above its own. */
const LAYERS = [
  ['runtime'],
  ['core'],
  ['scanner', 'pgen', 'pl0'],
  ['foreign'],
  ['bnf'],
  ['ell', 'floyd'],
  ['unplugin', 'lsp'],
  ['playground', 'bench'],
];
const layerOf = (name) => LAYERS.findIndex((row) => row.includes(name));
const packageOf = (file) => file.split('/')[1];

const files = fs
  .readdirSync(path.join(root, 'packages'))
  .map((name) => `packages/${name}/src`)
  .filter((dir) => fs.existsSync(path.join(root, dir)))
  .flatMap((dir) =>
    fs
      .readdirSync(path.join(root, dir), { recursive: true })
      .map((name) => `${dir}/${name.replaceAll(path.sep, '/')}`),
  )
  .filter((file) => file.endsWith('.ts'));

const imports = files.flatMap((file) =>
  ts.preProcessFile(projectFile(file)).importedFiles.map(({ fileName: specifier }) => ({
    file,
    specifier,
    target: specifier.startsWith('.')
      ? path.posix.join(path.posix.dirname(file), specifier).replace(/\.js$/, '.ts')
      : undefined,
  })),
);

/** One circle for each import that leads back to a file whose imports are still being followed. */
function circlesIn(edges) {
  const [circles, trail, finished] = [[], [], new Set()];
  const visit = (file) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (trail.includes(file) || finished.has(file)) return;
    trail.push(file);
    for (const edge of edges) if (edge.file === file && edge.target) visit(edge.target);
    finished.add(trail.pop());
  };
  for (const { file } of edges) visit(file);
  return circles;
}

test('the search finds a circle, and takes no diamond for one', () => {
  const edges = ['ab', 'ac', 'bd', 'cd', 'de', 'ef', 'fe'].map(([file, target]) => ({
    file,
    target,
  }));
  expect(circlesIn(edges)).toEqual(['e → f → e']);
});

test('no file imports itself through others', () => {
  expect(imports.filter(({ target }) => files.includes(target)).length).toBeGreaterThan(500);
  expect(circlesIn(imports)).toEqual([]);
});

test('a package imports only those beneath it', () => {
  expect([...new Set(files.map(packageOf))].filter((name) => layerOf(name) < 0)).toEqual([]);
  const pointsUp = ({ file, specifier }) => {
    const [, name] = /^@ellkit\/([\w-]+)/.exec(specifier) ?? [];
    return name && layerOf(name) >= layerOf(packageOf(file));
  };
  expect(imports.filter(pointsUp)).toEqual([]);
});

test("no package reaches into another's files", () => {
  const reachesOut = ({ file, target }) =>
    target?.startsWith('packages/') && packageOf(target) !== packageOf(file);
  expect(imports.filter(reachesOut)).toEqual([]);
});
