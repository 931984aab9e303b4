/** What a processor can be asked to do. Inputs and outputs are plain data. */
export type TaskTable = Record<string, (input: never) => unknown>;

export interface Request {
  name: string;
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
