import fc from 'fast-check';
import {
  END,
  groupBy,
  isAction,
  isName,
  onceForEach,
  productions,
} from '../oracles/productions.js';
import { printRules, tokensOf } from '../parts.js';
import { arbitraryOf, shorterArrays, shownBy } from './arbitrary.js';

/** For each name its ways, and the way that ends a derivation soonest. */
const tablesOf = onceForEach((grammar) => {
  const all = productions(grammar, { actions: true });
  const [steps, quickest] = [new Map(), new Map()];
  const stepsOf = (symbol) => (isName(symbol) ? (steps.get(symbol) ?? Infinity) : 1);
  for (let changed = true; changed;) {
    changed = false;
    for (const way of all) {
      const total = way.slice(1).reduce((sum, symbol) => sum + stepsOf(symbol), 1);
      if (total >= stepsOf(way[0])) continue;
      steps.set(way[0], total);
      quickest.set(way[0], way);
      changed = true;
    }
  }
  return { ways: groupBy(all, ([name]) => name), quickest, letters: tokensOf(grammar) };
});

/** The tokens, actions and ends of a derivation that makes up to `choices` free choices. */
function derive({ ways, quickest }, { pick }, choices) {
  const events = [];
  for (const pending = ['#']; pending.length > 0;) {
    const symbol = pending.pop();
    if (!isName(symbol)) events.push(symbol);
    else {
      const isFree = ways.get(symbol).length > 1 && choices-- > 0 && !events.includes(END);
      const way = isFree ? pick(ways.get(symbol)) : quickest.get(symbol);
      pending.push(...way.slice(1).reverse());
    }
  }
  return events;
}

const isToken = (event) => !isAction(event) && event !== END;

function drawInput(grammar, mistakes, dice) {
  const tables = tablesOf(grammar);
  // Most derivations end at once, so take the longest of a few.
  const events = dice
    .some(1 + dice.below(4), () => derive(tables, dice, dice.below(40)))
    .reduce((longest, each) => (each.length > longest.length ? each : longest));
  const tokens = events.filter(isToken);
  // A single mistake shows the most, since it leaves the rest of the sentence as it was.
  const wanted = Math.min(mistakes, dice.pick([0, 1, 1 + dice.below(mistakes + 1)]));
  const count = tables.letters.length > 0 ? wanted : 0;
  for (let made = 0; made < count; made++) {
    const kind = dice.pick(['drop', 'insert', 'replace']);
    const inserted = kind === 'drop' ? [] : [dice.pick(tables.letters)];
    tokens.splice(dice.below(tokens.length + 1), kind === 'insert' ? 0 : 1, ...inserted);
  }
  const goesPastEnd = events.includes(END) && events.indexOf(END) < events.findLastIndex(isToken);
  return count > 0 || goesPastEnd ? { tokens } : { tokens, actions: events.filter(isAction) };
}

function* shorterInputs({ tokens }) {
  for (const shorter of shorterArrays(tokens)) yield { tokens: shorter };
}

/**
 * `{ tokens, actions }`: a sentence with up to `mistakes` tokens inserted, dropped or replaced.
 * `actions` are those of the derivation, and are there only if the tokens are as it gave them.
 */
export const inputFor = (grammar, mistakes = 0) =>
  arbitraryOf((dice) => drawInput(grammar, mistakes, dice), shorterInputs);

const showCase = ({ grammar, inputs }) =>
  `\n${printRules(grammar)}inputs: ${JSON.stringify(inputs.map(({ tokens }) => tokens.join('')))}\n`;

class Cases extends fc.Arbitrary {
  constructor(grammars, options) {
    super();
    Object.assign(this, { grammars, options });
  }

  caseOf(drawn, inputs, seed) {
    return new fc.Value(shownBy(showCase, { grammar: drawn.value, inputs }), { drawn, seed });
  }

  inputsFor(grammar, seed) {
    const { count = 25, mistakes = 3 } = this.options;
    return fc.sample(inputFor(grammar, mistakes), { seed, numRuns: count });
  }

  generate(random, bias) {
    const [drawn, seed] = [this.grammars.generate(random, bias), random.nextInt()];
    return this.caseOf(drawn, this.inputsFor(drawn.value, seed), seed);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(value, context) {
    return fc.stream(this.smallerCases(value, context));
  }

  *smallerCases({ inputs }, { drawn, seed }) {
    for (const smaller of this.grammars.shrink(drawn.value, drawn.context)) {
      // The old inputs may mean nothing to the smaller grammar, so it gets new ones as well.
      const letters = tokensOf(smaller.value);
      const fresh = this.inputsFor(smaller.value, seed);
      const old = inputs.slice(0, fresh.length).map(({ tokens }) => ({
        tokens: tokens.filter((token) => letters.includes(token)),
      }));
      yield this.caseOf(smaller, [...old, ...fresh], seed);
    }
    const byLength = inputs.toSorted((a, b) => a.tokens.length - b.tokens.length);
    for (const input of inputs.length > 1 ? byLength : shorterInputs(inputs[0]))
      yield this.caseOf(drawn, [input], seed);
  }
}

/**
 * `{ grammar, inputs }`, with `count` inputs as `inputFor` draws them, so that one generated parser
 * serves many. A failure shrinks to a small grammar with one short input.
 */
export const withInputs = (grammars, options = {}) => new Cases(grammars, options);
