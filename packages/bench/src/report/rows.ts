import type { Samples } from '../harness/race.js';
import { median, pairedRatio } from '../harness/statistics.js';

/** One line of a table. */
export interface Row {
  readonly measure: string;
  readonly ours?: string;
  /** What it is compared with, and that one's figure. */
  readonly beside?: string;
  readonly result?: string;
}

/** One part of the chart: megabytes a second, Ellkit's first. */
export interface Panel {
  readonly title: string;
  readonly bars: readonly { readonly name: string; readonly speed: number }[];
}

export const count = (value: number): string => value.toLocaleString('en-US');

/** Three significant digits, or all those before the point. */
export const figure = (value: number): string =>
  Math.abs(value) >= 99.95 ? count(Math.round(value)) : value.toPrecision(3);

export const milliseconds = (value: number): string => `${figure(value)} ms`;
export const medianTime = (samples: Samples): string => milliseconds(median(samples));
export const kilobytes = (bytes: number): string => `${figure(bytes / 1000)} KB`;

export const megabytes = (bytes: number): string => `${figure(bytes / 1e6)} MB`;
export const throughput = (bytes: number, time: number): string =>
  `${megabytes((1000 * bytes) / time)}/s`;

export interface Rival {
  readonly name: string;
  readonly samples: Samples;
}

export function speedRow(measure: string, ours: Samples, rival: Rival): Row {
  const ratio = pairedRatio(rival.samples, ours);
  return {
    measure,
    ours: medianTime(ours),
    beside: `${rival.name}: ${medianTime(rival.samples)}`,
    result: `${figure(ratio)}× the speed`,
  };
}

export function timeRow(measure: string, ours: Samples, rival: Rival): Row {
  const ratio = pairedRatio(ours, rival.samples);
  return {
    measure,
    ours: medianTime(ours),
    beside: `${rival.name}: ${medianTime(rival.samples)}`,
    result: `${figure(ratio)}× the time`,
  };
}
