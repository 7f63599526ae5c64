// Documentation puts prose among its code: `<your app's key>`, `error: can't connect`. Where a string may span lines,
// one such apostrophe would turn the rest of the block inside out.
import { type Match, type Rule, re, unicodeRegExp, when } from '@fencelight/core';
import { letterOrDigit } from './patterns.js';

/** How far to look for the start of a word. */
const REACH = 40;

/** From the letter before the apostrophe on. */
const ENGLISH_ENDING = /^(?:[^]'(?:[stdm]|re|ve|ll)(?![^\s>}\]).,;:!?])|s'(?: [\w-]{1,20}){0,6}[>}\]])/i;
const LONGEST_ENDING = 130;
/** A word that stands by itself, unlike the option in `-e'…'` and the variable in `$a'…'`. */
const LONE_WORD = unicodeRegExp(String.raw`(?:^|[\s<>{[(#=/:,|@])[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*$`);
const PLURAL_POSSESSIVE = /s' [a-z]/;
const WORD_CHARACTER = unicodeRegExp(String.raw`[\p{L}\p{N}]`);

/** Whether the next quote stands as one that ends a string does. No search passes a quote, so none is repeated. */
function hasPartner(match: Match): boolean {
  const partner = match.indexOf("'", match.start + 1);
  if (partner < 0) return false;
  const inside = match.slice(match.start + 1, partner);
  const next = match.slice(partner + 1, partner + 2);
  const startsWord = WORD_CHARACTER().test(next) || next === '/';
  if (!inside.includes('\n')) return !(startsWord && inside.endsWith(' ') && WORD_CHARACTER().test(inside));
  if (PLURAL_POSSESSIVE.test(match.slice(partner - 1, partner + 3))) return false;
  const lastLine = inside.slice(inside.lastIndexOf('\n') + 1);
  return !startsWord && (lastLine.trim() === '' || !/[ (=,[]/.test(inside.slice(-1)));
}

/** Code shows each of these signs now and then, but hardly ever two. */
function isProse(match: Match): boolean {
  const { start } = match;
  const isEnglish = ENGLISH_ENDING.test(match.slice(start - 1, start + LONGEST_ENDING));
  const followsWord = LONE_WORD().test(match.slice(start - REACH, start));
  return (isEnglish && followsWord) || ((isEnglish || followsWord) && !hasPartner(match));
}

/** An apostrophe of prose, with the rest of its word. Put it before the rule that opens a string. */
export const apostrophe: Rule = [when(re`(?<=[${letterOrDigit}>}])'[a-zA-Z]*`, isProse), 'Text'];
