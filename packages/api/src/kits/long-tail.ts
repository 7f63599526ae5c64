import { SHIKI_NAMES, STARRY_NIGHT_NAMES } from './long-tail-names.js';

const TURN_ON =
  'import { textmate } from "fencelight/textmate" and set "languages: [textmate()]", or give the command --textmate.';

/** How to turn on a language that only fencelight/textmate has: a sentence with a leading blank. */
export function adviseOnLongTail(name: string): string | undefined {
  const isAmong = (names: string): boolean => names.trim().split(/\s/).includes(name.toLowerCase());
  if (isAmong(SHIKI_NAMES)) return ` Shiki has a grammar for it: ${TURN_ON}`;
  if (!isAmong(STARRY_NIGHT_NAMES)) return undefined;
  return ` starry-night has a grammar for it: run "npm install @wooorm/starry-night", then ${TURN_ON}`;
}
