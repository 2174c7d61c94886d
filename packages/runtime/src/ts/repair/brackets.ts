// Guesses for a closer that is lost or one too many. The layout shows where.
import { breaksLine, isSpacing } from './characters.js';
import { COST_OF_CLOSER, COST_OF_DELETION } from './costs.js';
import type { Scene } from './guess.js';
import { ROLE_CLOSER, ROLE_KEYWORD, ROLE_LITERAL, ROLE_OPENER, ROLE_SEPARATOR } from './roles.js';
import type { Footprint } from './trail.js';

/** Within this many tokens before the error, a closer is tried without any sign of it. */
const BACK_TO_CLOSE = 100;
/** How many tokens on either side show how the author spaces them. */
const HABIT_REACH = 300;

/** What each sign takes off the cost. */
const FOR_INDENTATION = 20;
const FOR_A_HOLE = 24;
const FOR_A_DOUBLE = 30;
/** What it costs more to close a block where nothing shows that it ends. */
const FOR_NO_SIGN = 30;

/** What the layout says of the phrase that an opener starts. */
interface Block {
  readonly outer: Block | undefined;
  /** The indentation of its body, if that starts on a line of its own. Else -1. */
  readonly body: number;
  /** The index of the first line that stands outside it by its indentation, or 0. */
  leftAt: number;
  /** The index of its closer, or 0. */
  closedAt: number;
  /**
   * With a closer lost, each block around that place takes the closer of the next one out, and is
   * left before that. With one too many, each is closed on a line that is too deep.
   */
  closesLate: boolean;
  closesEarly: boolean;
  /** Whether a block in it has the same fault, and so is the more likely cause. */
  isExcused: boolean;
}

export function guessClosers(scene: Scene): void {
  const { prints, floor, tables, isFault, guesses } = scene;
  const failure = prints.length - 1;
  // Of all faults, only one of indentation can come from a bracket. It has no text.
  if (isFault && prints[failure]!.start < prints[failure]!.end) return;
  const blocks = blocksOf(scene);
  for (let at = failure - Number(isFault); at >= floor; at--) {
    const { opener, closer, token, start } = prints[at]!;
    const block = opener && blocks.get(opener);
    const isNear = at >= failure - BACK_TO_CLOSE;
    const role = tables.roles[token]!;
    const forIndentation = block?.isExcused ? FOR_INDENTATION / 2 : FOR_INDENTATION;
    const add = (cost: number, signs: number, deletes: boolean): void => {
      if (signs === 0 && (!isNear || isFault)) return;
      cost += signs > 0 ? -signs : at < failure ? FOR_NO_SIGN : 0;
      guesses.push({ cost, at, deletes, token: deletes ? 0 : closer, rewrite: undefined });
    };

    if (role & ROLE_CLOSER) {
      const isEarly = block?.closedAt === at && block.closesEarly;
      const isDouble =
        (isNear || isEarly) && prints[at - 1]?.token === token && prints[at - 1]!.end === start;
      add(COST_OF_DELETION, (isEarly ? forIndentation : 0) + (isDouble ? FOR_A_DOUBLE : 0), true);
    }
    if (closer === 0 || !(isNear || block?.closesLate || block?.outer?.closesLate)) continue;
    const leftAt = block?.closesLate ? block.leftAt : -1;
    const isLeft = leftAt === at || (leftAt === at + 1 && role & ROLE_SEPARATOR);
    const hasHole = !(tables.roles[closer]! & ROLE_KEYWORD) && isHoleBefore(scene, at);
    add(COST_OF_CLOSER, (isLeft ? forIndentation : 0) + (hasHole ? FOR_A_HOLE : 0), false);
  }
}

/** The blocks that reach beyond the floor, by their openers. */
function blocksOf({ prints, floor, tables: { roles } }: Scene): Map<Footprint, Block> {
  const blocks = new Map<Footprint, Block>();
  for (let at = Math.max(1, floor); at < prints.length; at++) {
    const print = prints[at]!;
    const { opener, indent, startsLine } = print;
    if (!opener) continue;
    let block = blocks.get(opener);
    if (!block) {
      const body = startsLine && prints[at - 1] === opener ? indent : -1;
      const outer = opener.opener && blocks.get(opener.opener);
      block = {
        outer,
        body,
        leftAt: 0,
        closedAt: 0,
        closesLate: false,
        closesEarly: false,
        isExcused: false,
      };
      blocks.set(opener, block);
    }
    const closes = (prints[at + 1]?.depth ?? print.depth) < print.depth;
    if (closes) {
      block.closedAt = at;
      block.closesEarly = indent > opener.indent && (startsLine || block.body >= 0);
    }
    if (block.leftAt > 0 || !(startsLine || print.token === 0)) continue;
    const isOutside =
      print.token === 0 ||
      indent < opener.indent ||
      (!closes && indent === opener.indent && !headsPart(prints, at)) ||
      (indent < block.body && roles[print.token]! & ROLE_SEPARATOR);
    if (isOutside) block.leftAt = at;
  }
  // An outer block comes before those in it.
  for (const block of blocks.values()) {
    const { outer } = block;
    const isOutermost = !outer || outer.closedAt === 0;
    block.closesLate = block.closedAt === 0 || (block.leftAt > 0 && outer?.closesLate === true);
    block.closesEarly &&= isOutermost || outer.closesEarly;
    if (outer && block.closedAt > 0 && (block.closesLate || block.closesEarly))
      outer.isExcused = true;
  }
  return blocks;
}

/** Whether the line at `at` starts a further part of its block, as `else` does. */
function headsPart(prints: readonly Footprint[], at: number): boolean {
  const { opener, indent } = prints[at]!;
  let next = at + 1;
  while (next < prints.length && !prints[next]!.startsLine) next++;
  const below = prints[next];
  return below !== undefined && below.indent > indent && below.opener === opener;
}

/** Whether there are blanks before the token at `at` where people write none, or fewer. */
function isHoleBefore({ text, prints, tables: { roles } }: Scene, at: number): boolean {
  const { token, start, end, startsLine } = prints[at]!;
  const last = prints[at - 1];
  if (!last || !isSpacing(text.charCodeAt(last.end))) return false;
  let blanksEnd = last.end;
  while (isSpacing(text.charCodeAt(blanksEnd))) blanksEnd++;
  const role = roles[token]!;
  if (startsLine || start === end)
    return blanksEnd === text.length || breaksLine(text.charCodeAt(blanksEnd));
  if (start > last.end + 1) return start === last.end + 2;
  if ((role & (ROLE_LITERAL | ROLE_KEYWORD)) !== ROLE_LITERAL) return false;
  const isLopsided =
    role & (ROLE_SEPARATOR | ROLE_CLOSER) || text[end]! > ' ' || roles[last.token]! & ROLE_OPENER;
  return Boolean(isLopsided) && !isUsuallySpaced(prints, at);
}

/** Whether this author has mostly put blanks between such tokens as those before and at `at`. */
function isUsuallySpaced(prints: readonly Footprint[], at: number): boolean {
  let lead = 0;
  for (
    let each = Math.max(1, at - HABIT_REACH);
    each < Math.min(prints.length, at + HABIT_REACH);
    each++
  ) {
    const { token, start, startsLine } = prints[each]!;
    const last = prints[each - 1]!;
    if (each === at || startsLine || token !== prints[at]!.token) continue;
    if (last.token === prints[at - 1]!.token) lead += start > last.end ? 1 : -1;
  }
  return lead > 0;
}
