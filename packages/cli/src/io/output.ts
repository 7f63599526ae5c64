import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from './messages.js';

function stat(path: string | 0): fs.BigIntStats | undefined {
  try {
    return path === 0 ? fs.fstatSync(0, { bigint: true }) : fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, links included. Undefined for what is no regular file. */
export function identityOf(path: string): string | undefined {
  const stats = stat(path === '-' ? 0 : path);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

export function refuseToOverwrite(inputs: readonly string[], outputs: readonly string[]): void {
  const read = new Set(inputs.map(identityOf).filter(Boolean));
  const clash = outputs.find((path) => path !== '-' && read.has(identityOf(path)));
  if (clash) throw new Failure(`${clash}: It is an input, and is not overwritten. Choose another output.`);
}

/** The file is replaced in one step, so that a failure leaves the old one whole. Links and permissions stay. */
function replaceFile(path: string, text: string | Uint8Array, old: fs.BigIntStats | undefined): void {
  const target = old ? fs.realpathSync(path) : path;
  if (old) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.fencelight-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    fs.writeFileSync(draft, text, { flag: 'wx' });
    if (old) fs.chmodSync(draft, Number(old.mode));
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** `-` is standard output. */
export function writeText(path: string, text: string | Uint8Array): void {
  if (path === '-') {
    process.stdout.write(text);
    return;
  }
  try {
    const old = stat(path);
    // A device or a pipe is written to, not replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, text);
    else replaceFile(path, text, old);
  } catch (error) {
    throw Failure.ofFile(path, error);
  }
}
