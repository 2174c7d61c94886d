import { fork, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import type { SubjectAddress } from './subject.js';
import type { Reply, Requests } from './worker.js';
import type { Workspace } from './workspace.js';

/** A subject in a process of its own, so that no other shares its heap or compiled code. */
export class SubjectProcess {
  private readonly name: string;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;

  private constructor(name: string, child: ChildProcess) {
    this.name = name;
    this.child = child;
    this.ended = new Promise((resolve) => child.once('exit', () => resolve()));
  }

  static async start(
    workspace: Workspace,
    address: SubjectAddress,
    nodeOptions: readonly string[] = [],
  ): Promise<SubjectProcess> {
    const bundle = workspace.bundle(`subjects/${address.module}`);
    const child = fork(workspace.bundle('harness/worker'), {
      cwd: workspace.root,
      execArgv: [...nodeOptions],
      serialization: 'advanced',
    });
    const started = new SubjectProcess(address.name, child);
    try {
      await started.ask('open', bundle, address);
    } catch (failure) {
      await started.stop();
      throw failure;
    }
    return started;
  }

  /** A process to time on `input`. It leaves a CPU profile if the workspace asks for those. */
  static startTimed(
    workspace: Workspace,
    address: SubjectAddress,
    input: string,
  ): Promise<SubjectProcess> {
    const profile = [address.name, address.factory, path.basename(input), 'cpuprofile'].join('.');
    const options = workspace.profiles ? ['--cpu-prof', `--cpu-prof-name=${profile}`] : [];
    return SubjectProcess.start(workspace, address, options);
  }

  async ask<Name extends keyof Requests>(
    request: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<Awaited<ReturnType<Requests[Name]>>> {
    const reply = await Promise.race([
      new Promise<Reply>((resolve) => this.child.once('message', resolve).send([request, args])),
      this.ended.then((): Reply => ({ failure: 'its process ended' })),
    ]);
    if ('failure' in reply) throw new Error(`${this.name}: ${reply.failure}`);
    return reply.result as Awaited<ReturnType<Requests[Name]>>;
  }

  async stop(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    await this.ended;
  }
}

/** Starts a subject for one job, and stops it afterwards. */
export async function withSubject<Result>(
  workspace: Workspace,
  address: SubjectAddress,
  job: (subject: SubjectProcess) => Promise<Result>,
): Promise<Result> {
  const subject = await SubjectProcess.start(workspace, address, ['--expose-gc']);
  try {
    return await job(subject);
  } finally {
    await subject.stop();
  }
}
