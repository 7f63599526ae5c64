// What the start of a file tells of its encoding.
import { windows1252 } from './encodings.js';

const MARKS: [label: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The encoding that a byte-order mark shows. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
}

/** Without a mark, UTF-32 shows by its two upper bytes: one is always zero, and the other nearly always. */
export function sniffUtf32(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const fits = (top: number, next: number): boolean =>
    head.every((byte, i) => (i % 4 === top ? byte === 0 : i % 4 !== next || byte < 3));
  if (bytes.length % 4 !== 0 || head.every((byte) => byte === 0)) return undefined;
  if (fits(3, 2)) return 'utf-32le';
  return fits(0, 1) ? 'utf-32be' : undefined;
}

/** Without a mark, UTF-16 shows by the zero half of most of its characters. */
export function sniffUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  if (bytes.length % 2 === 1 || Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** In a comment or an XML declaration. In code, as in `open(path, encoding="cp1251")`, it is about another file. */
const CODING = /^[ \t]*(?:[#;%!]|\/[/*]|[-{]-|\(\*|<[?!]).*?coding[ \t]*[:=][ \t]*["']?(\w(?:[\w.-]*\w)?)/;
const CHARSET = /(?:^@charset |<meta\s[^<>]*charset=)["']?([\w-]+)/i;

/** The encoding that the text names: in one of its first two lines, or as CSS and HTML do. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = windows1252(bytes.subarray(0, 1024));
  const [first, second = ''] = head.split(/\r\n?|\n/, 2);
  const label = (CODING.exec(first) ?? CODING.exec(second) ?? CHARSET.exec(head))?.[1];
  // What could be read as ASCII is not in one of these, whatever it says.
  return label && !/^(?:utf[-_]?(?:16|32)|ucs|unicode)/i.test(label) ? label : undefined;
}
