import { latexForSymbol } from '@fencelight/core';

/** Turns plain text into LaTeX. */
export type Typeset = (text: string) => string;

/** These need no package and work in both OT1 and T1, the usual font encodings. */
const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '{': '\\{',
  '}': '\\}',
  $: '\\$',
  '&': '\\&',
  '#': '\\#',
  '%': '\\%',
  _: '\\_',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  // Two hyphens or commas would join as one glyph.
  '-': '-{}',
  ',': ',{}',
  // A command just before the text would take these for its arguments.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  ' ': '~',
  '\t': '~~~~',
  // The boxes keep empty lines, and the spaces on both sides of the break.
  '\n': '\\mbox{}\\\\\n\\mbox{}',
};

function escapeCharacter(character: string): string {
  if (character in ESCAPES) return ESCAPES[character];
  if (/\p{Cc}/u.test(character))
    return `{[}U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}{]}`;
  return latexForSymbol(character) ?? character;
}

/** LaTeX that prints the text as it is, with its spaces and line breaks, in the current font. */
export function verbatim(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^A-Za-z\d]/gu, escapeCharacter);
}

/** As `verbatim`, in bold. */
export function bold(text: string): string {
  return `\\textbf{${verbatim(text)}}`;
}

/** LaTeX for a name in math italic. A number stays upright, and what the math fonts lack is in text italic. */
export function mathItalic(text: string): string {
  if (/^\d+$/.test(text)) return text;
  return /^\w+$/.test(text) ? `\\ensuremath{\\mathit{${verbatim(text)}}}` : `\\textit{${verbatim(text)}}`;
}
