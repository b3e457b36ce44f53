import { createContext, use, useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { APP_NAME } from '../../i18n/names.ts';
import type { Language, Text } from '../../i18n/text.ts';
import { readLocal, writeLocal } from '../../storage/local-store.ts';
import { provided } from './provided.ts';

export type Translate = (text: Text | string) => string;

interface LanguageState {
  readonly language: Language;
  readonly setLanguage: (language: Language) => void;
  readonly t: Translate;
}

const KEY = 'language';
const LanguageContext = createContext<LanguageState | undefined>(undefined);

/** The user's choice, or else the browser's first of the two. Someone who lists neither more likely reads English. */
function firstLanguage(): Language {
  const known = [readLocal(KEY) ?? '', ...navigator.languages].find((tag) => /^(ja|en)\b/.test(tag));
  return known?.startsWith('ja') ? 'ja' : 'en';
}

export function LanguageProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const [language, choose] = useState(firstLanguage);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = APP_NAME[language];
  }, [language]);

  const state = useMemo(
    (): LanguageState => ({
      language,
      t: (text) => (typeof text === 'string' ? text : text[language]),
      setLanguage: (next) => {
        writeLocal(KEY, next);
        choose(next);
      },
    }),
    [language],
  );
  return <LanguageContext value={state}>{children}</LanguageContext>;
}

export const useLanguage = (): LanguageState => provided(use(LanguageContext));
export const useT = (): Translate => useLanguage().t;
