import { type Tasks } from '../tasks';

export type TaskName = keyof Tasks;
export type InputOf<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type OutputOf<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

export interface Request {
  name: TaskName;
  input: unknown;
}

/** A processor's first reply, with no output, says that it is ready. */
export interface Reply {
  output?: unknown;
  error?: { message: string; stack?: string };
  /** Its resident memory, in bytes. */
  memory: number;
}

/** V8 writes this on standard error when its heap is full. The watchdog writes the same words. */
export const OUT_OF_MEMORY = 'out of memory';
