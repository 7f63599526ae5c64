const BLANK = ' \t\r\n';

/** The text less any of `characters` at its start. */
export function trimStart(text: string, characters: Iterable<string> = BLANK): string {
  const unwanted = new Set(characters);
  const all = [...text];
  const start = all.findIndex((character) => !unwanted.has(character));
  return start < 0 ? '' : all.slice(start).join('');
}

/** The text less any of `characters` at its end. */
export function trimEnd(text: string, characters: Iterable<string> = BLANK): string {
  const unwanted = new Set(characters);
  const all = [...text];
  return all.slice(0, all.findLastIndex((character) => !unwanted.has(character)) + 1).join('');
}

/** The text less any of `characters` at both ends. */
export function trim(text: string, characters: Iterable<string> = BLANK): string {
  const unwanted = [...characters];
  return trimEnd(trimStart(text, unwanted), unwanted);
}

/** Splits at each LF, CRLF or CR. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
