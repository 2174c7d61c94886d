export interface Options {
  /** The default is `search` for a grammar that describes its scanner, else `classic`. */
  readonly recovery?: 'classic' | 'search';
  /** The result of `parse` also has a syntax tree. */
  readonly tree?: boolean;
  /** Keep the types of `calc.ell` beside it, in `calc.d.ell.ts`. The default is `true`. */
  readonly types?: boolean;
}

const CHOICES = new Map<string, readonly unknown[]>([
  ['recovery', ['classic', 'search']],
  ['tree', [true, false]],
  ['types', [true, false]],
]);

/** A bundler's configuration is seldom type-checked, so a slip in it would go unnoticed. */
export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    const choices = CHOICES.get(name);
    if (!choices) {
      const names = [...CHOICES.keys()].join(', ');
      throw new TypeError(`@ellkit/unplugin has no option '${name}'; it has ${names}`);
    }
    if (value !== undefined && !choices.includes(value)) {
      const allowed = choices.map((choice) => JSON.stringify(choice)).join(' or ');
      throw new TypeError(`the option '${name}' of @ellkit/unplugin must be ${allowed}`);
    }
  }
}
