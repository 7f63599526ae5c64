import type { FilterToken } from '@fencelight/core';

/** A text's lines. A final newline ends the last line and adds none. */
export function lines(text: string): string[] {
  return text ? text.replace(/\n$/, '').split('\n') : [];
}

/** A character's code point in capital hexadecimal digits. */
export function hex(character: string, digits = 4): string {
  return (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(digits, '0');
}

/**
 * Replaces what a terminal would obey or XML forbids: a C0 control by its picture (␛), and other
 * controls, noncharacters and half surrogate pairs by U+FFFD. Tabs and newlines stay.
 */
export function visible(text: string): string {
  return text.replace(/[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/gu, (found) =>
    found < ' ' ? String.fromCharCode(0x2400 + found.charCodeAt(0)) : '\ufffd',
  );
}

const MARKUP = /[&<>"']/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function escapeHtml(text: string): string {
  // Few tokens need it, and a test costs much less than a replacement.
  return MARKUP.test(text) ? text.replace(/[&<>"']/g, (found) => ENTITIES[found]) : text;
}

export const escapeXml = (text: string): string => escapeHtml(visible(text));

/** For formats that have no tab stops. */
export function expandTabs(tokens: Iterable<FilterToken>): FilterToken[] {
  let column = 0;
  function expand(character: string): string {
    const width = character === '\t' ? 8 - (column % 8) : 1;
    column = character === '\n' ? 0 : column + width;
    return character === '\t' ? ' '.repeat(width) : character;
  }
  return Array.from(tokens, ({ type, value }) => ({ type, value: value.replace(/./gsu, expand) }));
}

/** A type as Pygments spells it, less `Token.`. */
export const longName = (type: string): string => type.replace(/^(?:String|Number)\b/, 'Literal.$&');
