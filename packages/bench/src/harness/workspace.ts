import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { benchFile } from './paths.js';

/** The folder that holds one run's inputs, generated parsers and bundles. Each is made once. */
export class Workspace {
  readonly root: string;
  /** Whether the timed Node processes leave CPU profiles here. */
  readonly profiles: boolean;
  private readonly made = new Set<string>();

  constructor(root: string, profiles = false) {
    this.root = path.resolve(root);
    this.profiles = profiles;
    fs.mkdirSync(this.root, { recursive: true });
    this.file('package.json', () => '{ "type": "module" }');
    fs.symlinkSync(benchFile('node_modules'), path.join(this.root, 'node_modules'), 'junction');
  }

  file(name: string, content: () => string): string {
    return this.once(name, (file) => fs.writeFileSync(file, content()));
  }

  /** A file that holds the text until the next call. */
  scratch(text: string): string {
    const file = path.join(this.root, 'scratch.txt');
    fs.writeFileSync(file, text);
    return file;
  }

  folder(name: string, fill: (folder: string) => void): string {
    return this.once(name, (folder) => {
      fs.mkdirSync(folder);
      fill(folder);
    });
  }

  /** Bundles a module of `src`. Timed code never runs under tsx, which wraps every closure. */
  bundle(module: string): string {
    return this.once(`${path.basename(module)}.js`, (outfile) =>
      buildSync({
        entryPoints: [benchFile(`src/${module}.ts`)],
        outfile,
        bundle: true,
        format: 'esm',
        platform: 'node',
        target: 'node20',
        // Ellkit's libraries are timed as they are shipped.
        external: ['@ellkit/*'],
        logLevel: 'silent',
      }),
    );
  }

  private once(name: string, make: (place: string) => void): string {
    const place = path.join(this.root, name);
    if (!this.made.has(name)) {
      make(place);
      this.made.add(name);
    }
    return place;
  }
}
