import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  /** What it wrote to standard error. */
  readonly said: string;
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs the built command, and measures its time and its peak memory. Throws on another exit status. */
export async function runCommand(
  args: readonly string[],
  status: number,
  input: Readable = Readable.from([]),
): Promise<Run> {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, 'dist/node/cli.js', ...args]);
  input.pipe(child.stdin);
  child.stdout.resume();
  const [said, [exit]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (exit !== status) throw new Error(said);
  const kilobytes = Number(said.trim().split('\n').at(-1));
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024, said };
}
