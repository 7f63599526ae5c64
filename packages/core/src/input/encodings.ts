// The encodings that have a name. `decoderFor` is the only place that knows them.
import { utf32 } from './utf32.js';

/** Gives undefined for bytes that are not valid in its encoding. */
export type Decoder = (bytes: Uint8Array) => string | undefined;

/** Bytes 0x80 to 0x9f in Windows-1252. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Each byte as one character. TextDecoder in some Node versions gets the bytes above wrong, and drops a leading ÿ. */
export function windows1252(bytes: Uint8Array): string {
  const units = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, i) => {
    units.setUint16(i * 2, byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, true);
  });
  return new TextDecoder('utf-16le').decode(units);
}

/** Python's and Emacs's spellings of encodings, as the Encoding Standard's labels. */
export function standardLabel(label: string): string {
  return label
    .toLowerCase()
    .replace(/-(?:unix|dos|mac)$/, '')
    .replace(/^(utf|latin)[-_]?(\d+)[-_]?(?:sig)?/, (_, name, number) =>
      name === 'utf' ? `utf-${number}` : name + number,
    )
    .replace(/^mac[-_]?roman$/, 'macintosh')
    .replace(/^mac[-_]?cyrillic$/, 'x-mac-cyrillic')
    .replace(/^u(8|16|32)$/, 'utf-$1')
    .replace(/^(iso_8859_\d+)_\d{4}$/, '$1')
    .replace(/^(euc|koi8|windows)_/, '$1-')
    .replace(/^iso[-_]?(8859|2022)[-_]/, 'iso-$1-');
}

function standardDecoder(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    if (decoder.encoding === 'windows-1252') return windows1252;
    return (bytes) => {
      try {
        return decoder.decode(bytes);
      } catch {
        return undefined;
      }
    };
  } catch {
    return undefined;
  }
}

/** Python's names for which the Encoding Standard has the same table, or nearly. */
const NEAREST: [names: RegExp, label: string][] = [
  [/^(?:cp|ms)?932$|^(?:s|shift)jis$|^mskanji$/, 'shift_jis'],
  [/^(?:cp|ms)?936$/, 'gbk'],
  [/^(?:cp|ms)?949$|^uhc$/, 'euc-kr'],
  [/^(?:cp|ms)?950$/, 'big5'],
  [/^ujis$/, 'euc-jp'],
  [/^iso2022jp$/, 'iso-2022-jp'],
  [/^cp874$/, 'windows-874'],
  [/^(?:utf|cp65001)$/, 'utf-8'],
  [/^(?:latin|8859|646|usascii)$/, 'windows-1252'],
];

let moreDecoders: ((label: string) => Decoder | undefined) | undefined;

/** Gives core, which has no dependencies, the encodings of a library. It is asked only for what TextDecoder lacks. */
export function addDecoders(find: typeof moreDecoders): void {
  moreDecoders = find;
}

/** Undefined for a name that is not known. */
export function decoderFor(given: string): Decoder | undefined {
  const label = standardLabel(given);
  if (/^utf-32(?:[lb]e)?$/.test(label)) return (bytes) => utf32(bytes, !label.endsWith('be'));
  const nearest = NEAREST.find(([names]) => names.test(label.replace(/[-_ ]/g, '')))?.[1];
  // Node's EUC-KR lacks what the Standard adds to it: the euro sign, and most Hangul syllables.
  const standard = label === 'euc-kr' ? (moreDecoders?.(label) ?? standardDecoder(label)) : standardDecoder(label);
  return standard ?? moreDecoders?.(label) ?? (nearest ? standardDecoder(nearest) : undefined);
}
