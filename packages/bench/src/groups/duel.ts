// A parser of ell and one peer, on the files of a real language.
import { requireAgreement } from '../harness/agreement.js';
import { inNode } from '../harness/contestants.js';
import { livesOf } from '../harness/life.js';
import { race } from '../harness/race.js';
import { median, pairedRatio } from '../harness/statistics.js';
import { withSubject } from '../harness/subject-process.js';
import type { SubjectAddress } from '../harness/subject.js';
import { bytesOf } from '../inputs/real.js';
import {
  figure,
  kilobytes,
  megabytes,
  milliseconds,
  throughput,
  type Panel,
  type Row,
} from '../report/rows.js';
import type { Bench } from './group.js';
import { shippedSize } from './size.js';

export interface Duel {
  readonly title: string;
  readonly ours: SubjectAddress & { readonly parser: string };
  readonly peer: SubjectAddress;
  readonly texts: readonly string[];
  /** A text of about `scale` times some size, if the language has such. */
  grown?(scale: number): string;
}

export interface Verdict {
  readonly title: string;
  /** How many times as fast as the peer: warm, and in a fresh process. */
  readonly warm: number;
  readonly cold: number;
  readonly rows: readonly Row[];
  readonly bars: Panel['bars'];
}

/** The texts that a subject accepts. */
export async function acceptedBy(
  { workspace }: Bench,
  address: SubjectAddress,
  texts: readonly string[],
): Promise<readonly string[]> {
  const answers = await inNode(workspace, address).answers(texts);
  return texts.filter((_, index) => answers[index] !== null);
}

async function growthOf({ workspace, pace }: Bench, { title, ours, grown }: Duel): Promise<Row[]> {
  if (!grown) return [];
  const [large, small] = [10, 1].map((scale) =>
    workspace.file(`${title}-${scale}.txt`, () => grown(scale)),
  ) as [string, string];
  const ell = inNode(workspace, ours);
  const times = await race(
    [
      [ell, large],
      [ell, small],
    ],
    pace,
  );
  const allocated = (input: string): Promise<number> =>
    withSubject(workspace, ours, async (subject) => {
      await subject.ask('read', input);
      await subject.ask('sample', pace.sampleMilliseconds);
      return subject.ask('allocation');
    });
  const [more, less] = [await allocated(large), await allocated(small)];
  return [
    {
      measure: '– ten times the input',
      ours: `${kilobytes(more)} allocated`,
      beside: `The input once: ${kilobytes(less)}`,
      result: `${figure(pairedRatio(...times))}× the time`,
    },
  ];
}

export async function holdDuel(bench: Bench, duel: Duel): Promise<Verdict> {
  const { workspace, pace } = bench;
  const { title, ours, peer, texts } = duel;
  if (texts.length < 2) throw new Error(`too few texts of ${title} are left to time`);
  if (ours.factory === 'valueBuilder')
    await requireAgreement([inNode(workspace, ours), inNode(workspace, peer)], texts);
  const input = workspace.file(`${title}.texts`, () => JSON.stringify(texts));
  const [own, other] = await livesOf(workspace, [ours, peer], input, pace);
  const bytes = bytesOf(texts);
  const unseen = bytesOf(texts.filter((_, index) => index % 2 === 1));
  const [warm, cold] = [pairedRatio(other.warm, own.warm), other.whole / own.whole];
  const row = (measure: string, mine: string, theirs: string, ratio?: number): Row => ({
    measure,
    ours: mine,
    beside: `${peer.name}: ${theirs}`,
    result: ratio === undefined ? undefined : `${figure(ratio)}× the speed`,
  });
  const peerModule = peer.parser ?? workspace.bundle(`subjects/${peer.module}`);
  const sizes = [
    shippedSize(ours.parser, 'parse'),
    shippedSize(peerModule, peer.parser ? 'parse' : peer.factory),
  ];
  const rows = [
    row(
      `**${title}**, ${texts.length} files, ${kilobytes(bytes)}`,
      throughput(bytes, median(own.warm)),
      throughput(bytes, median(other.warm)),
      warm,
    ),
    row('– loading and a first pass', milliseconds(own.whole), milliseconds(other.whole), cold),
    row(
      '– files not seen before',
      throughput(unseen, own.unseen),
      throughput(unseen, other.unseen),
      other.unseen / own.unseen,
    ),
    row(
      '– size; peak memory',
      `${kilobytes(sizes[0]!)}; ${megabytes(own.peak)}`,
      `${kilobytes(sizes[1]!)}; ${megabytes(other.peak)}`,
    ),
    ...(await growthOf(bench, duel)),
  ];
  const bars = [
    { name: ours.name, speed: bytes / 1000 / median(own.warm) },
    { name: peer.name, speed: bytes / 1000 / median(other.warm) },
  ];
  return { title, warm, cold, rows, bars };
}
