import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { benchFile, projectFile } from './paths.js';

/** The folder that holds one run's inputs, generated parsers and bundles. Each is made once. */
export class Workspace {
  readonly root: string;
  /** Whether the timed Node processes leave CPU profiles here. */
  readonly profiles: boolean;
  /** The built checkout whose commands and libraries run here. */
  private readonly checkout: string;
  private readonly made = new Set<string>();

  constructor(root: string, profiles = false, checkout = projectFile('.')) {
    this.root = path.resolve(root);
    this.profiles = profiles;
    this.checkout = checkout;
    fs.mkdirSync(this.root, { recursive: true });
    this.file('package.json', () => '{ "type": "module" }');
    const libraries = path.join(checkout, 'packages/bench/node_modules');
    fs.symlinkSync(libraries, path.join(this.root, 'node_modules'), 'junction');
  }

  /** The command line that starts one of Ellkit's commands. */
  command(tool: 'ell' | 'floyd'): string[] {
    return [process.execPath, path.join(this.checkout, `packages/${tool}/bin/${tool}.js`)];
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
