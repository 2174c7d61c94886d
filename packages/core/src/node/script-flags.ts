// The flags by which ell, floyd and pgen write JavaScript.
import fs from 'node:fs';
import path from 'node:path';
import { Option, type Command } from 'commander';
import type { ScriptExtension } from '../codegen/script-files.js';
import { printError } from './streams.js';

export type ScriptFlags = Partial<Readonly<Record<ScriptExtension, boolean>>>;

const PURPOSES: Readonly<Record<ScriptExtension, string>> = {
  js: 'JavaScript in place of TypeScript: an ES module',
  mjs: 'the same as .mjs, which Node loads in any package',
  cjs: 'the same as CommonJS, for require',
};
const EXTENSIONS = Object.keys(PURPOSES) as ScriptExtension[];

/** `conflicts` names the command's other options that cannot go with these. */
export function addScriptFlags(program: Command, conflicts: readonly string[] = []): Command {
  for (const extension of EXTENSIONS) {
    const others = EXTENSIONS.filter((other) => other !== extension);
    const option = new Option(`--${extension}`, PURPOSES[extension]);
    program.addOption(option.conflicts([...others, ...conflicts]));
  }
  return program;
}

export function scriptExtension(flags: ScriptFlags): ScriptExtension | undefined {
  return EXTENSIONS.find((extension) => flags[extension]);
}

/** Says so if Node would take the `.js` files in `folder` for CommonJS, and fail to load them. */
export function noteCommonJsPackage(command: string, flags: ScriptFlags, folder: string): void {
  const manifest = flags.js && nearestManifest(path.resolve(folder));
  if (!manifest || !isCommonJs(manifest)) return;
  printError(
    `${command}: note: ${path.relative('.', manifest)} has "type": "commonjs", so Node will not load the ES module that --js writes\n` +
      '  hint: use --mjs to import the parser or --cjs to require it, or set "type": "module"\n',
  );
}

function nearestManifest(folder: string): string | undefined {
  const file = path.join(folder, 'package.json');
  if (fs.existsSync(file)) return file;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearestManifest(parent);
}

function isCommonJs(manifest: string): boolean {
  try {
    return (
      (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { type?: unknown }).type === 'commonjs'
    );
  } catch {
    // Node itself reports a manifest that cannot be read.
    return false;
  }
}
