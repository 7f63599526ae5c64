// The encodings that TextDecoder lacks. The build gives them to Node's copy of the languages.
import type { Decoder } from '@fencelight/core';
import type * as Iconv from 'iconv-lite';

/** Python's names that iconv-lite spells otherwise, without their punctuation. */
const NAMES = new Map([
  ['kz1048', 'rk1048'],
  ['maccentraleurope', 'maccenteuro'],
  ['maclatin2', 'maccenteuro'],
  ['macromanian', 'macromania'],
  ['ptcp154', 'pt154'],
  ['uhc', 'cp949'],
]);

/** These are no character sets. */
const NOT_TEXT = /^(?:base64|binary|hex|internal)$/;

/** `load` is called only when a name is asked for, since iconv-lite's tables are large. */
export const iconvDecoders =
  (load: () => typeof Iconv) =>
  (label: string): Decoder | undefined => {
    const bare = label.replace(/[^a-z\d]/g, '');
    const name = NAMES.get(bare) ?? bare;
    if (NOT_TEXT.test(name) || !load().encodingExists(name)) return undefined;
    return (bytes) => {
      const text = load().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), name);
      return text.includes('\ufffd') ? undefined : text;
    };
  };
