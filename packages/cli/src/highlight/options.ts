import {
  didYouMean,
  isKnownEncoding,
  type OptionDeclarations,
  OptionError,
  type Options,
  quote,
} from '@fencelight/core';
import { warn } from '../io/messages.js';
import type { Flags } from './flags.js';

/** `name=value`, or a bare `name` for True. */
function readPair(pair: string): [string, string | true] {
  const at = pair.indexOf('=');
  return at < 0 ? [pair.trim(), true] : [pair.slice(0, at).trim(), pair.slice(at + 1)];
}

export function readPairs(list: string): Options {
  const pairs = list.split(',').filter((pair) => pair.trim() !== '');
  return Object.fromEntries(pairs.map((pair) => readPair(pair.trim().replace(/=\s+/, '='))));
}

/** What -O and -P give. Lexer and formatter each take those that they declare. */
export class GivenOptions {
  readonly all: Options;
  readonly encoding: string | undefined;
  private readonly known = new Set(['encoding', 'inencoding', 'outencoding']);

  constructor({ O = [], P = [], encoding: flag }: Flags) {
    this.all = { ...readPairs(O.join(',')), ...Object.fromEntries(P.map(readPair)) };
    const { encoding, inencoding = encoding, outencoding = 'utf-8' } = this.all;
    this.encoding = flag ?? (inencoding === undefined ? undefined : String(inencoding));
    if (this.encoding !== undefined && !isKnownEncoding(this.encoding)) {
      throw new OptionError(`The encoding ${quote(this.encoding)} is not known.`);
    }
    if (!/^utf[-_]?8$/i.test(String(outencoding))) {
      throw new OptionError(`The output is always UTF-8, not ${quote(outencoding)}. Pipe it through iconv.`);
    }
  }

  take(declared: OptionDeclarations | Options): Options {
    const names = Object.keys(declared);
    for (const name of names) this.known.add(name);
    return Object.fromEntries(Object.entries(this.all).filter(([name]) => names.includes(name)));
  }

  /** pygmentize passes over these, and scripts rely on that, so they are no error. */
  warnOfUnused(): void {
    for (const name of Object.keys(this.all)) {
      if (this.known.has(name)) continue;
      warn(`fencelight: The option ${quote(name)} has no effect here.${didYouMean(name, this.known)}`);
    }
  }
}
