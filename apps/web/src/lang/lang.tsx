import type { Lang, Text } from '@pipeaudit/design';
import { createContext, type ReactNode, use, useEffect, useMemo } from 'react';
import { useStored } from '../ui/use-stored';

/** Takes both languages, so that no phrase can exist in only one. */
export interface Translate {
  (words: Text): string;
  (ja: string, en: string): string;
}

interface Language {
  lang: Lang;
  setLang: (lang: Lang) => void;
  t: Translate;
}

const LangContext = createContext<Language | undefined>(undefined);

export function LangProvider({ children }: { children: ReactNode }): ReactNode {
  const [chosen, setLang] = useStored('localStorage', 'lang');
  const lang: Lang = (chosen || navigator.language).startsWith('ja') ? 'ja' : 'en';
  useEffect(() => {
    document.documentElement.lang = lang;
  }, [lang]);
  const language = useMemo((): Language => {
    const t = (words: Text | string, en = ''): string =>
      (typeof words === 'string' ? { ja: words, en } : words)[lang];
    return { lang, setLang, t };
  }, [lang, setLang]);
  return <LangContext value={language}>{children}</LangContext>;
}

export function useLang(): Language {
  return use(LangContext)!;
}
