import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Name, Reference } from './expression.js';
import { describesScanner, hasFlag, type Grammar, type TokenDeclaration } from './grammar.js';
import type { Modes } from './modes.js';
import { displayReference } from './quote.js';
import type { Terminal } from './resolved.js';

/** The declarations of one terminal. The first has its name. */
export interface Claim {
  readonly declarations: TokenDeclaration[];
  readonly layout?: Terminal['layout'];
}

const LAYOUT = ['newline', 'indent', 'dedent'] as const;

/** Finds out which declarations are of one terminal. The keys are those of `displayReference`. */
export function claimSymbols(
  grammar: Grammar,
  { modesOf }: Modes,
  diagnostics: Diagnostic[],
): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  const isOrdered = hasFlag(grammar, 'ordered');
  const canCoexist = (a: TokenDeclaration, b: TokenDeclaration): boolean => {
    if (a.never || b.never) return false;
    if (!modesOf(a).some((mode) => modesOf(b).includes(mode))) return true;
    // Twice in one mode is most likely a slip, unless order or commands tell the two apart.
    if (isOrdered) return hasText(a) && hasText(b);
    return Boolean(a.pattern && b.pattern && (a.commands ?? b.commands));
  };
  /** Reports it, if `declaration` cannot stand beside those of `claim`. */
  const clashes = (symbol: Reference, declaration: TokenDeclaration, claim: Claim): boolean => {
    const rival = claim.declarations.find((each) => claim.layout ?? !canCoexist(each, declaration));
    if (rival) diagnostics.push(declaredTwice(symbol, rival));
    return rival !== undefined;
  };
  const claimLayout = (symbol: Name, layout: Claim['layout']): void => {
    const rival = claims.get(symbol.name)?.declarations[0];
    if (rival) diagnostics.push(declaredTwice(symbol, rival));
    else claims.set(symbol.name, { ...impliedClaim(symbol), layout });
  };

  const spelled: TokenDeclaration[] = [];
  for (const declaration of grammar.declarations) {
    if (declaration.kind === 'indent')
      for (const part of LAYOUT) claimLayout(declaration[part], part);
    if (declaration.kind !== 'token') continue;
    const { symbol, spelling } = declaration;
    const claim = claims.get(displayReference(symbol));
    if (claim && clashes(symbol, declaration, claim)) continue;
    if (claim) claim.declarations.push(declaration);
    else claims.set(displayReference(symbol), { declarations: [declaration] });
    if (spelling && symbol.kind === 'name') spelled.push(declaration);
  }

  const generated = describesScanner(grammar);
  for (const declaration of spelled) {
    const own = claims.get(displayReference(declaration.symbol))!;
    const key = displayReference(declaration.spelling!);
    const holder = claims.get(key);
    if (!holder) claims.set(key, own);
    // With the user's scanner a spelling is only for messages, so two terminals may share one.
    if (!holder || holder === own || !generated) continue;
    if (clashes(declaration.spelling!, declaration, holder)) continue;
    if (holder.declarations[0]!.symbol.kind === 'literal') {
      own.declarations.push(...holder.declarations);
      claims.set(key, own);
    }
  }
  return claims;
}

/** The claim of a terminal that has no declaration of its own. */
export function impliedClaim(symbol: Reference): Claim {
  const bare = { ...symbol, label: undefined, comments: undefined };
  return { declarations: [{ kind: 'token', symbol: bare, span: symbol.span }] };
}

function hasText({ symbol, spelling, pattern }: TokenDeclaration): boolean {
  return symbol.kind === 'literal' || spelling !== undefined || pattern !== undefined;
}

function declaredTwice(symbol: Reference, rival: TokenDeclaration): Diagnostic {
  return error(symbol.span, `${displayReference(symbol)} is declared twice`, {
    code: 'duplicate-symbol',
    notes: [note(rival.span, 'the other declaration')],
    hint: 'remove one of the two',
  });
}
