import { anyCase, type Match, type Rule, re, replace } from '@fencelight/core';

const OPENING_TAG = /<\?(?:php\b|[=\s]|$)/i;
/** What comes before the first tag shows its nature long before this many characters. */
const MOST_READ = 4096;

/** A tag, an apostrophe or an address. */
const MARKUP = /<[!/]?[a-z-]+\d?(?:[\s/>]|$)|\w'|:\/\//;
/** A whole comment or string, which shows nothing. */
const NEUTRAL = /(?:\/\/|#).*\n|\/\*[^]*?\*\/|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/;
/** A closing tag, a call, a variable in use, or the start of a comment or string that the opening tag lies in. */
const CODE = /\?>|\);|\$\w+ *(?:[=;,)[]|->)|\/[/*]|^# |['"]|<<</;

/** Whether a text starts inside PHP: it has no opening tag, or the first sign before that tag is one of code. */
function startsInCode(match: Match): boolean {
  const line = match.findLine(0, (each) => OPENING_TAG.test(each));
  if (!line) return true;
  const tag = line.start + match.slice(line.start, line.end).search(OPENING_TAG);
  const head = match.slice(0, Math.min(tag, MOST_READ));
  if (/^\s*(?:<|$)/.test(head)) return false;
  const signs = new RegExp(`(${MARKUP.source})|${NEUTRAL.source}|(${CODE.source})`, 'gim');
  for (const [, markup, code] of head.matchAll(signs)) {
    if (markup || code) return !markup;
  }
  return false;
}

/** The rules of a state to start in, which gives way to one of two others. */
export function codeOrMarkup(code: string, markup: string): Rule[] {
  return [
    [anyCase(re`(?=${OPENING_TAG})`), 'Text', replace(markup)],
    [/(?:)/, (match) => match.move(replace(startsInCode(match) ? code : markup))],
  ];
}
