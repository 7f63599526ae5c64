import { normalizeText } from '../input/preprocess.js';
import type { Lexer } from '../interfaces.js';
import { declaredLexer } from './declared.js';
import type { Registry } from './registry.js';

/** How much of a text the lexers see. It reaches past a licence at the top of a file. */
const PREFIX = 8192;

/** The score above which a guess is fit to show to readers. */
const SURE = 0.5;

/** The lexer that scores highest, and above `floor`. The first wins a tie. */
export function likeliest(lexers: readonly Lexer[], text: string, floor = 0): Lexer | undefined {
  const prefix = normalizeText(text.slice(0, PREFIX));
  let best: Lexer | undefined;
  let highest = floor;
  for (const lexer of lexers) {
    try {
      const score = lexer.analyse(prefix);
      if (score > highest) [best, highest] = [lexer, score];
    } catch {
      // One user's broken `analyse` must not stop the others.
    }
  }
  return best;
}

/** The language that a text is most likely in, or undefined when unsure. */
export function guessConfidently(registry: Registry, text: string): Lexer | undefined {
  return declaredLexer(registry, text) ?? likeliest(registry.lexers(), text, SURE);
}
