import type { Tokens } from 'marked';

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
const ESCAPE = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi;

function decode(all: string, escaped?: string, number?: string, name = ''): string {
  if (number === undefined) return escaped ?? (Object.hasOwn(NAMED, name) ? NAMED[name] : all);
  const point = Number(`0${number}`);
  return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
}

/** marked leaves character references to the browser, which will not see an info string. */
export function infoOf({ raw, lang = '' }: Tokens.Code): string {
  const written = /^ *(?:`{3,}|~{3,})(.*)/.exec(raw)?.[1].trim() ?? '';
  // Another extension may have changed it.
  const isAsWritten = written.replace(/\\([\p{P}\p{S}])/gu, '$1') === lang;
  return (isAsWritten ? written.replace(ESCAPE, decode) : lang).trim();
}

export function codeOf({ text }: Tokens.Code): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
