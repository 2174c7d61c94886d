import { scriptString, type CodeWriter } from '@ellkit/core/internal';

const LONGEST_LINE = 90;

/** Writes `head`, plain data as an expression, and `tail`. What is too long for a line is spread. */
export function writeData(writer: CodeWriter, head: string, data: unknown, tail: string): void {
  const line = head + inline(data) + tail;
  if (line.length <= LONGEST_LINE || typeof data !== 'object') writer.line(line);
  else if (Array.isArray(data)) {
    const items = data.map((item) => `${inline(item)},`);
    const write = (): void =>
      items.every((item) => item.length <= LONGEST_LINE)
        ? writer.fill(items)
        : data.forEach((item) => writeData(writer, '', item, ','));
    writer.block(`${head}[`, write, `]${tail}`);
  } else {
    const write = (): void =>
      Object.entries(data!).forEach(([key, value]) => writeData(writer, `${key}: `, value, ','));
    writer.block(`${head}{`, write, `}${tail}`);
  }
}

function inline(data: unknown): string {
  if (typeof data === 'string') return scriptString(data);
  if (typeof data !== 'object') return String(data);
  if (Array.isArray(data)) return `[${data.map(inline).join(', ')}]`;
  const members = Object.entries(data!).map(([key, value]) => `${key}: ${inline(value)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}
