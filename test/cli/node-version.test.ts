import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/command.ts';

const json = (name) => JSON.parse(readFileSync(join(ROOT, name), 'utf8'));
const range = json('package.json').engines.node;

test('every dependency accepts every Node.js that we promise', () => {
  const stricter = Object.entries(json('package-lock.json').packages).filter(
    ([, { engines }]) => !semver.subset(range, engines?.node ?? '*'),
  );
  expect(stricter.map(([path, { engines }]) => `${path} ${engines.node}`)).toEqual([]);
});

test('the command starts on the oldest that we promise, and says what to install on an older one', () => {
  const on = (version) => {
    const claim = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    return run(['--help'], {
      env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(claim)}` },
    });
  };
  const { major, minor, version } = semver.minVersion(range);
  expect(on(version).status).toBe(0);
  expect(on(`${major}.${minor - 1}.9`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('too old'),
  });
});
