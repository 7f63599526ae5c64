// The encodings that have a name. `decoderFor` is the only place that knows them.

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
    .replace(/^(euc|koi8|windows)_/, '$1-')
    .replace(/^iso[-_]?(8859|2022)[-_]/, 'iso-$1-');
}

/** Undefined for a name that is not known. */
export function decoderFor(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(standardLabel(label), { fatal: true });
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
