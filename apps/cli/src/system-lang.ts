import { type Lang } from '@pipeaudit/design';

/** The POSIX variables decide, in their usual order. Windows sets none of them, so there Intl gives the locale. */
export function systemLang(
  env: NodeJS.ProcessEnv = process.env,
  intlLocale = (): string => Intl.DateTimeFormat().resolvedOptions().locale,
): Lang {
  const locale = [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean) ?? intlLocale();
  return /^ja(panese)?(?![a-z])/i.test(locale) ? 'ja' : 'en';
}
