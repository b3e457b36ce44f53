import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readSite } from '../../src/cli/site/release.ts';
import { ROOT, run, scratch, start } from '../support/command.ts';
import { call, EXAMPLE } from './support.ts';

const GENERAL = 'example-gas/general/2027-04-01.yaml';
const tariffs = (unit = '170') =>
  scratch({ ...EXAMPLE, [GENERAL]: EXAMPLE[GENERAL].replace('unit: 170', `unit: ${unit}`) });

const exportTo = (out, ...options) => run(['export', '--out', out, ...options]);
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');
const contents = (folder) => [...readSite(folder)].map(([path, bytes]) => [path, bytes.toString('base64')]);
const serve = async (...options) =>
  /http:\S+/.exec(await (await start(['serve', '--port', '0', ...options])).first())[0];

describe('export', () => {
  test('with --only, holds no other supplier’s tariffs in any file, and warns of no other', () => {
    const out = join(scratch(), 'new/site');
    const result = exportTo(out, '--tariffs', tariffs('160'), '--only', 'example-gas,kanazawa');
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining(`warning: ${GENERAL}`) });
    expect(result.stderr).not.toContain('miyazaki-gas');
    const paths = JSON.parse(read(out, 'catalog.json')).map(({ path }) => path);
    expect(paths).toEqual(expect.arrayContaining(['national/electricity.yaml', 'national/fuel-cell.yaml']));
    const folders = paths.map((path) => path.split('/')[0]);
    expect(new Set(folders)).toEqual(new Set(['example-gas', 'kanazawa', 'national']));
    const naming = (id) => [...readSite(out)].filter(([, bytes]) => bytes.includes(id)).map(([path]) => path);
    expect([naming('example-gas'), naming('miyazaki-gas')]).toEqual([['catalog.json', 'index.html'], []]);
  });

  test('with --only, holds no other seller in any file, unless --with-sellers is given', () => {
    const sellersIn = (...options) => {
      const out = scratch();
      expect(exportTo(out, ...options).status).toBe(0);
      const text = [...readSite(out)].map(([, bytes]) => bytes.toString()).join();
      return ['湯ったりエコぷらん', 'CDエナジー', 'ガスワン', 'なっトクプラン'].filter((name) =>
        text.includes(name),
      );
    };
    expect(sellersIn('--only', 'tokyo-gas,osaka-gas')).toEqual(['湯ったりエコぷらん']);
    expect(sellersIn('--only', 'tokyo-gas', '--with-sellers')).toEqual([
      '湯ったりエコぷらん',
      'CDエナジー',
      'ガスワン',
    ]);
    expect(sellersIn()).toHaveLength(4);
  });

  test('serve leaves them out in the same way', async () => {
    const served = async (...options) =>
      (await fetch(`${await serve('--only', 'osaka-gas', ...options)}catalog.json`)).text();
    expect(await served()).not.toContain('なっトクプラン');
    expect(await served('--with-sellers')).toContain('なっトクプラン');
  });

  test('writes the public address and who runs the site, escaped, and only when they are given', () => {
    const out = scratch();
    exportTo(out, '--public-url', `https://example.com/a&amp'$&"><b/`, '--operator', ' A&B ガス ');
    expect(read(out, 'index.html')).toContain(
      '<meta name="public-url" content="https://example.com/a&amp;amp&#39;$&amp;%22%3E%3Cb/">',
    );
    expect(read(out, 'index.html')).toContain('<meta name="operator" content="A&amp;B ガス">');
    exportTo(out);
    expect(read(out, 'index.html')).not.toMatch(/public-url|operator/);
  });

  test('a refusal writes nothing, in a new folder or over an export', async () => {
    const [fresh, earlier] = [join(scratch(), 'site'), scratch()];
    exportTo(earlier, '--only', 'tsuyama-gas');
    const before = contents(earlier);
    for (const [options, status, message] of [
      [['--tariffs', tariffs('17O')], 1, '"17O" is not a number'],
      [['--only', 'kanazawa,tokyo'], 2, 'Unknown supplier "tokyo"'],
      [['--operator', ' '], 2, '--operator'],
      [['--only', ''], 2, 'Unknown supplier ""'],
      [['--public-url', 'example.com'], 2, '--public-url'],
      [['--public-url', 'javascript:alert(1)'], 2, '--public-url'],
      [['--public-url', 'https://me:secret@example.com/'], 2, '--public-url'],
    ]) {
      for (const out of [fresh, earlier])
        expect(await call(['export', '--out', out, ...options])).toMatchObject({
          status,
          stderr: expect.stringContaining(message),
        });
      expect(existsSync(fresh)).toBe(false);
      expect(contents(earlier)).toEqual(before);
    }
  });

  test.each([{ 'notes.txt': 'mine' }, { 'index.html': 'mine', 'sw.js': 'another app' }])(
    'refuses a folder that holds %j',
    (files) => {
      const out = scratch(files);
      const before = contents(out);
      expect(exportTo(out)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('not an earlier export'),
      });
      expect(contents(out)).toEqual(before);
    },
  );

  test('over an earlier export, removes what is no longer ours to ship and keeps all else', () => {
    const around = scratch({ 'outside.txt': 'mine', 'site/.DS_Store': '' });
    const out = join(around, 'site');
    exportTo(out);
    mkdirSync(join(out, 'manual'));
    const mine = ['CNAME', 'manual/guide.pdf', 'assets/logo.png', '../outside.txt'];
    for (const path of [...mine, 'assets/old.js']) writeFileSync(join(out, path), 'mine');
    const listing = read(out, 'sw.js').replace('"files":[', '$&"assets/old.js","../outside.txt",');
    writeFileSync(join(out, 'sw.js'), listing);

    expect(exportTo(out, '--tariffs', tariffs()).status).toBe(0);
    expect(read(out, 'catalog.json')).toContain('example-gas');
    expect(existsSync(join(out, 'assets/old.js'))).toBe(false);
    expect(mine.map((path) => read(out, path))).toEqual(mine.map(() => 'mine'));
  });

  test('does not write over a file that the earlier export did not bring', () => {
    const out = scratch();
    exportTo(out);
    writeFileSync(join(out, 'sw.js'), read(out, 'sw.js').replace('"icon.svg",', ''));
    writeFileSync(join(out, 'icon.svg'), 'mine');
    const before = contents(out);
    expect(exportTo(out, '--only', 'kanazawa').stderr).toContain('icon.svg is in the way');
    expect(contents(out)).toEqual(before);
  });
});

test('sw.js changes with the tariffs and the address and with nothing else, alike in export and serve', async () => {
  const workers = [];
  for (const options of [
    [],
    ['--tariffs', tariffs('170')],
    ['--tariffs', tariffs('171')],
    ['--only', 'kanazawa'],
    ['--public-url', 'https://example.com/a/'],
    ['--public-url', 'https://example.com/b/'],
  ]) {
    const out = scratch();
    exportTo(out, ...options);
    expect(await (await fetch(`${await serve(...options)}sw.js`)).text()).toBe(read(out, 'sw.js'));
    workers.push(read(out, 'sw.js'));
  }
  expect(new Set(workers).size).toBe(workers.length);
  expect(workers[0]).toBe(read(ROOT, 'dist/page/sw.js'));
});

test('serve answers malformed requests, and lives on', async () => {
  const address = await serve();
  const statusOf = async (head) => {
    const socket = connect(Number(new URL(address).port), '127.0.0.1');
    socket.write(`${head}\r\nHost: localhost\r\n\r\n`);
    const [reply] = await once(socket, 'data');
    socket.resetAndDestroy();
    return Number(String(reply).split(' ')[1]);
  };
  for (const [head, status] of [
    ...['500-100', '-5', '0--5', '1e99-', 'a-b,c'].map((range) => [
      `GET / HTTP/1.1\r\nRange: bytes=${range}`,
      200,
    ]),
    ...['/%', '/%00', '//', '/../node/cli.js', '/__proto__', 'http://[/', '*'].map((path) => [
      `GET ${path} HTTP/1.1`,
      404,
    ]),
    ['nonsense', 400],
    [`GET /${'a'.repeat(20_000)} HTTP/1.1`, 431],
  ])
    expect([head, await statusOf(head)]).toEqual([head, status]);
  expect((await fetch(address)).status).toBe(200);
});
