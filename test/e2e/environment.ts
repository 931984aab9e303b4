export type Env = Record<string, string | undefined>;

/** The environment without the developer's own settings of the program. */
export function cleanEnv(env: Env = {}): Env {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PIPEAUDIT_|DATABASE_URL|REDIS_URL)/.test(name),
  );
  return { ...Object.fromEntries(inherited), LC_ALL: 'C', ...env };
}
