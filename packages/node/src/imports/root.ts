import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OptionError, quote } from '@fencelight/core';
import { checkSize } from '../text.js';

const OUTSIDE = 'It is outside the root of fileImports.';
const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'Permission is denied.',
  ELOOP: 'Its links form a loop.',
};

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The one folder that documents may read from. */
export class Root {
  readonly path: string;
  private readonly real: string;

  constructor(given: string | URL | undefined) {
    if (!(given instanceof URL) && (typeof given !== 'string' || given === ''))
      throw new OptionError(`fileImports needs "root", the folder that documents may read, not ${quote(given)}.`);
    this.path = given instanceof URL ? resolve(fileURLToPath(given)) : resolve(given);
    if (!statSync(this.path, { throwIfNoEntry: false })?.isDirectory())
      throw new OptionError(`The root of fileImports, ${this.path}, is not a folder.`);
    this.real = realpathSync(this.path);
  }

  /**
   * Gives a file's bytes, or throws the reason why not, which names no path of the machine's. `watch` is told of the
   * file if a change to it could change that, so also if it is missing.
   */
  read(path: string, watch: (file: string) => void): Buffer {
    // Asked before the disk is, so that a document cannot learn which files exist elsewhere.
    if (!isWithin(this.path, path) && !isWithin(this.real, path)) throw new Error(OUTSIDE);
    try {
      const real = realpathSync(path);
      if (!isWithin(this.real, real)) throw new Error(OUTSIDE);
      const stats = statSync(real);
      // To read a pipe or a device might never end.
      if (!stats.isFile()) throw new Error('It is not a file.');
      watch(real);
      checkSize(stats.size);
      return readFileSync(real);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') watch(path);
      throw code ? new Error(REASONS[code] ?? `It cannot be read (${code}).`) : error;
    }
  }
}
