import { Codes } from './engine/codes.js';

const NOTHING = /(?:)/;

/** Lets go of the text that was last worked on, which may be a slice of a whole page. */
export function forgetText(): void {
  Codes.forget();
  // The subject of the last match stays alive, as `RegExp.input`.
  NOTHING.test('');
}
