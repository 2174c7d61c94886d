/**
 * Any value as text, much as a console prints it. The sandbox gets this function as source, so it
 * may use nothing outside itself.
 */
export function showValue(root: unknown): string {
  const [DEEPEST, WIDTH] = [30, 72];
  let budget = 5000;
  const open = new Set<object>();

  const show = (value: unknown, margin: string): string => {
    budget--;
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[function ${value.name}]`;
    if (typeof value !== 'object' || value === null)
      return Object.is(value, -0) ? '-0' : String(value);
    if (value instanceof Date || value instanceof RegExp || value instanceof Error)
      return String(value);
    if (open.has(value)) return '[circular]';
    if (open.size >= DEEPEST) return '…';

    const inner = `${margin}  `;
    const isList = Array.isArray(value) || value instanceof Set;
    const entries: Iterable<[unknown, unknown]> =
      isList || value instanceof Map ? value.entries() : Object.entries(value);
    const label = (key: unknown): string => {
      if (value instanceof Map) return `${show(key, inner)} => `;
      return isList ? '' : `${/^[A-Za-z_$][\w$]*$/.test(key as string) ? key : show(key, inner)}: `;
    };
    const parts: string[] = [];
    open.add(value);
    for (const [key, item] of entries) {
      const isSpent = budget <= 0;
      parts.push(isSpent ? '…' : label(key) + show(item, inner));
      if (isSpent) break;
    }
    open.delete(value);

    const kind: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    const name = !kind || kind === 'Object' || kind === 'Array' ? '' : `${kind} `;
    const [left, right] = isList ? '[]' : '{}';
    const line = parts.join(', ');
    if (parts.length === 0) return `${name}${left}${right}`;
    if (margin.length + line.length <= WIDTH && !line.includes('\n'))
      return `${name}${left} ${line} ${right}`;
    return `${name}${left}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${right}`;
  };
  return show(root, '');
}
