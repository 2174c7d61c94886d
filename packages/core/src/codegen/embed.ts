import { RUNTIME_SOURCE } from '@ellkit/runtime/source';

/** What `import … from './module.ts?embed'` gives: see scripts/embed.js. */
export type EmbeddedSource = readonly {
  /** `package:name`. */
  readonly id: string;
  readonly comment: string;
  /** Text and the ids of top-level names, in turn. */
  readonly parts: readonly string[];
}[];

const plainName = (id: string): string => id.slice(id.indexOf(':') + 1);

/**
 * The run-time text of one generated module: the declarations that it uses, and no others. Their
 * names get the prefix `yy`, and they reach built-in names through `globalThis`, so nothing that
 * the user declares can capture one.
 */
export class Embedding {
  private readonly declarations = new Map<string, EmbeddedSource[number]>();
  private readonly ids = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly local = new Set<string>();
  private readonly published: ReadonlySet<string>;

  /** The `published` names keep their spelling and are exported. */
  constructor(published: readonly string[] = []) {
    this.published = new Set(published);
    this.add(RUNTIME_SOURCE);
  }

  /** Makes a package's own run-time available beside the shared one. */
  add(source: EmbeddedSource): void {
    for (const declaration of source) {
      this.declarations.set(declaration.id, declaration);
      this.ids.set(plainName(declaration.id), declaration.id);
    }
  }

  /** The name that generated code must write for a declaration, which is thereby included. */
  use(name: string): string {
    const id = this.ids.get(name);
    if (!id) throw new Error(`the run-time has no ${name}`);
    this.used.add(id);
    return this.spell(id);
  }

  text(): string {
    return this.print((id) => !this.local.has(id), 'export ');
  }

  /** The used declarations of `source`, for the inside of a function. `text` then leaves them out. */
  takeLocal(source: EmbeddedSource): string {
    for (const { id } of source) this.local.add(id);
    return this.print((id) => this.local.has(id), '');
  }

  /** The text of some declarations, which `text` then leaves out, so that they can stand earlier. */
  take(names: readonly string[]): string {
    const ids = new Set(names.map((name) => this.ids.get(name)!));
    for (const name of names) this.use(name);
    const text = this.print((id) => ids.has(id), 'export ');
    for (const id of ids) this.local.add(id);
    return text;
  }

  private print(isWanted: (id: string) => boolean, modifier: string): string {
    const { declarations, used } = this;
    for (const id of used) {
      declarations.get(id)!.parts.forEach((part, index) => index % 2 === 1 && used.add(part));
    }
    const texts = [...declarations.values()]
      .filter(({ id }) => used.has(id) && isWanted(id))
      .map(({ id, comment, parts }) => {
        const code = parts.map((part, index) => (index % 2 ? this.spell(part) : part)).join('');
        return `${comment}${this.published.has(plainName(id)) ? modifier : ''}${code}`;
      });
    // Constants of one line stay together.
    const isShort = (text = '\n'): boolean => !text.includes('\n');
    return texts
      .map((text, index) => text + (isShort(text) && isShort(texts[index + 1]) ? '\n' : '\n\n'))
      .join('');
  }

  private spell(id: string): string {
    const name = plainName(id);
    return this.published.has(name) ? name : `yy${name[0]!.toUpperCase()}${name.slice(1)}`;
  }
}
