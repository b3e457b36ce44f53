import type { Plugin } from 'vite';
import { APP_NAME } from '../src/i18n/names.ts';
import { PAGE } from '../src/i18n/page.ts';

const WORDS = {
  name: APP_NAME.ja,
  tagline: PAGE.tagline.ja,
  loading: PAGE.loading.ja,
  // A browser that is told this never gets as far as choosing a language.
  tooOld: `${PAGE.tooOld.ja}<br /><span lang="en">${PAGE.tooOld.en}</span>`,
};

/** Fills `{{name}}` and its like in index.html, so that the page's words stand in one place. */
export function words(): Plugin {
  return {
    name: 'words',
    transformIndexHtml: (html) => html.replace(/{{(\w+)}}/g, (_, key: keyof typeof WORDS) => WORDS[key]),
  };
}
