import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(root, 'dist/cli.js');

/** What the process printed, once it has ended. */
export function finished(child) {
  const result = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      result[name] += text;
    });
  }
  return new Promise((resolve) => child.on('close', (status) => resolve({ ...result, status })));
}

/** A folder with these files, in which the command runs as a real process. */
export function project(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'fencelight-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  function start(args, { env = {}, node = [] } = {}) {
    const words = typeof args === 'string' ? args.split(' ') : args;
    const child = spawn(process.execPath, [...node, bin, ...words], { cwd: folder, env });
    child.stdin.on('error', () => {});
    return child;
  }
  function run(args, { input = '', ...options } = {}) {
    const child = start(args, options);
    child.stdin.end(input);
    return finished(child);
  }
  const output = async (args, options) => (await run(args, options)).stdout;
  return { path, start, run, output, read: (name) => readFileSync(path(name), 'utf8') };
}

/** Makes the command believe that it writes to a terminal. */
export const ON_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true'];

/** One text as Windows saves it. It may hold `é` and `€`. */
export const savedForms = (text) => ({
  mark: `\ufeff${text.replaceAll('\n', '\r\n')}`,
  utf16le: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  utf16be: Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  windows1252: Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
});
