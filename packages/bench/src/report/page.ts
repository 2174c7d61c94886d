import fs from 'node:fs';
import path from 'node:path';
import type { Outcome } from '../groups/outcome.js';
import { projectFile } from '../harness/paths.js';
import { drawChart } from './chart.js';
import { table } from './tables.js';

export const PAGE = projectFile('docs/performance.md');
const CHART = projectFile('docs/images/performance.svg');

/** Replaces what stands between `<!-- bench NAME -->` and `<!-- end -->`. The prose stays. */
export function fillPage(page: string, setting: string, outcomes: readonly Outcome[]): string {
  const parts = [
    ['setting', setting],
    ...outcomes.map((outcome) => [outcome.group.name, table(outcome)]),
  ];
  return parts.reduce((text, [name, content]) => {
    const place = new RegExp(`(<!-- bench ${name} -->)[^]*?(<!-- end -->)`);
    if (!place.test(text)) throw new Error(`the page has no place marked for ${name}`);
    return text.replace(place, (_, open, close) => `${open}\n\n${content}\n\n${close}`);
  }, page);
}

export function writePage(setting: string, outcomes: readonly Outcome[]): void {
  fs.writeFileSync(PAGE, fillPage(fs.readFileSync(PAGE, 'utf8'), setting, outcomes));
  fs.mkdirSync(path.dirname(CHART), { recursive: true });
  fs.writeFileSync(CHART, drawChart(outcomes.flatMap(({ panels = [] }) => panels)));
}
