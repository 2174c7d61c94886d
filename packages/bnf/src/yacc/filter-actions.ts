import {
  descendants,
  type Action,
  type Choice,
  type Item,
  type Reference,
  type Sequence,
} from '@ellkit/core/internal';

/** Leaves out the actions that `keeps` refuses. Their comments go to a neighbour. */
export function filterActions(root: Choice, keeps: (action: Action) => boolean): Choice {
  const choice = (part: Choice): Choice => ({
    ...part,
    alternatives: part.alternatives.map(sequence),
  });
  const sequence = (alternative: Sequence): Sequence => {
    const opening = [...(alternative.comments ?? [])];
    const kept: { item: Item; inherited: string[] }[] = [];
    for (const each of alternative.items) {
      const item = filtered(each);
      if (item) kept.push({ item, inherited: [] });
      else
        for (const comment of commentsIn(each)) (kept.at(-1)?.inherited ?? opening).push(comment);
    }
    const items = kept.map(({ item, inherited }) => followedBy(item, inherited));
    return { ...alternative, comments: opening, items };
  };
  const filtered = (item: Item): Item | undefined => {
    switch (item.kind) {
      case 'name':
      case 'literal':
      case 'any':
      case 'end':
        return item;
      case 'action':
        return keeps(item) ? item : undefined;
      case 'choice':
        return choice(item);
      case 'option':
        return { ...item, body: choice(item.body) };
      case 'repetition': {
        const body = filtered(item.body);
        return body && { ...item, body };
      }
      case 'list': {
        const [body, separator] = [filtered(item.body), filtered(item.separator)];
        if (body && separator) return { ...item, body, separator };
        const rest = body ?? separator;
        const { span } = item;
        const comments = [
          ...commentsIn(body ? item.separator : item.body),
          ...(item.comments ?? []),
        ];
        return rest && { kind: 'repetition', body: rest, minimum: body ? 1 : 0, span, comments };
      }
    }
  };
  return choice(root);
}

function followedBy(item: Item, comments: readonly string[]): Item {
  return comments.length > 0
    ? { ...item, comments: [...(item.comments ?? []), ...comments] }
    : item;
}

/** The comments after an item and its parts, in the order of the text. */
function commentsIn(item: Item): string[] {
  return descendants<Reference>(item)
    .reverse()
    .sort((a, b) => a.span.end - b.span.end)
    .flatMap(({ comments }) => comments ?? []);
}
