import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = (names: readonly string[]): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** The first of these that is installed, or the browser that the CHROMIUM variable names. */
const find = (paths: readonly string[]): string | undefined =>
  process.env.CHROMIUM ?? paths.find((path) => existsSync(path));

export const launchOptions = {
  executablePath: find([...onPath(NAMES), MAC_CHROME]),
  args: [
    '--disable-gpu',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ],
};

/** Chromium's headless shell where it is installed: the same engine with no window to build around each page. */
export const shellOptions = {
  ...launchOptions,
  executablePath: find(onPath(['chromium-headless-shell'])) ?? launchOptions.executablePath,
};
