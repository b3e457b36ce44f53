import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, run, scratch, start } from '../support/command.ts';

const INSTALL_MS = 600_000;
const PROGRAM = `import { bill, type BillResponse } from 'gas-kurabe';
const answer: BillResponse = bill({ plan: 'miyazaki-gas/general', periodEnd: '2023-01-15', usage: 15 });
// @ts-expect-error The types are real ones, not any.
answer.totl;
console.log(answer.total);`;

// Without the settings that `npm test` passes down, as from a user's own shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST)/i.test(key),
  ),
);
const exec = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A copy of the working tree as it is, with nothing built or installed. */
function freshCopy() {
  const folder = scratch();
  const paths = exec(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const path of paths.filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, path), join(folder, path));
  return folder;
}

/** Packs what is built already. npm would build it again, under the other tests, if it found the script for that. */
function tarball() {
  const folder = freshCopy();
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
  exec(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return join(folder, exec(folder, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
}

function gitUrl() {
  const folder = freshCopy();
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  exec(folder, 'git', 'init', '--quiet');
  exec(folder, 'git', 'add', '--all');
  exec(folder, 'git', ...author, 'commit', '--quiet', '--message', 'test');
  return `git+${pathToFileURL(folder)}`;
}

// From a git URL, npm installs every build tool afresh and builds, which takes over half a minute. .ci/run asks for it.
test.each([['a tarball', tarball], ...(process.env.INSTALL_FROM_GIT ? [['a git URL', gitUrl]] : [])])(
  'installed from %s, the command, the page, the library and its types work',
  async (_, source) => {
    const folder = scratch({ 'package.json': '{"type":"module"}', 'program.ts': PROGRAM });
    exec(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    const cli = join(folder, 'node_modules/.bin/gas-kurabe');

    expect(exec(folder, cli, 'check')).toContain('valid');
    const usage = join(ROOT, 'test/usage/files/samples/plain.csv');
    expect(run(['compare', '--supplier', 'kanazawa', '--usage', usage], { cli }).stdout).toContain('Year');

    const [address] = /http:\S+/.exec(await (await start(['serve', '--port', '0'], cli)).first());
    expect(await (await fetch(address)).text()).toContain('ガス料金くらべ');

    exec(folder, cli, 'export', '--out', 'site', '--only', 'kanazawa');
    expect(readFileSync(join(folder, 'site/catalog.json'), 'utf8')).toContain('kanazawa/supplier.yaml');
    expect(() => exec(folder, cli, 'export', '--out', 'node_modules/gas-kurabe/dist/page')).toThrow(
      'made from',
    );

    exec(folder, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
    expect(exec(folder, process.execPath, 'program.js')).toBe('5974\n');
  },
  INSTALL_MS,
);
