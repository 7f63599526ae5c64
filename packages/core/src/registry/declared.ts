import type { Lexer } from '../interfaces.js';
import type { Registry } from './registry.js';

/** Editors read modelines in the first and last few lines only. */
const LINES = 5;
const CHARACTERS = 500;

const VIM = /(?:^|\s)(?:vim?|ex):(?:.*[\s:])?(?:ft|filetype|syn|syntax)=([\w+-]+)/m;
/** Only a line's first marker opens a modeline. To try each would take cubic time. */
const EMACS = /^(?:(?!-\*-).)*-\*-(?:(?:.*[ ;])?mode:)? ?([\w+-]+)(?:;.*| *)-\*-/im;
/** Passes over `env`, with its flags and variables. */
const SHEBANG = /^\ufeff?#! *(?:\S*\/)?(?:env +(?:-\S+ +|\w+=\S* +)*)?(?!env\b)([\w-]+)(?![\w/-])/;

/** Interpreters and editors' modes that go by another name than their language. */
const OTHER_NAMES = new Map(
  Object.entries({
    node: 'js',
    nodejs: 'js',
    bun: 'js',
    deno: 'ts',
    ash: 'sh',
    dash: 'sh',
    pypy: 'py',
    cperl: 'pl',
    runghc: 'hs',
    runhaskell: 'hs',
  }),
);

/** The language that a text names for itself: in a Vim or Emacs modeline, or else in a shebang. */
export function declaredLexer(registry: Registry, text: string): Lexer | undefined {
  const head = text.slice(0, CHARACTERS).split('\n', LINES);
  const tail = text.slice(-CHARACTERS).trimEnd().split('\n').slice(-LINES);
  const edges = [...head, ...tail].join('\n');
  for (const pattern of [VIM, EMACS, SHEBANG]) {
    const name = pattern.exec(edges)?.[1] ?? '';
    const bare = name.replace(/-mode$|\d+$/, '');
    const lexer = name && (registry.findByName(name) ?? registry.findByName(OTHER_NAMES.get(bare) ?? bare));
    if (lexer) return lexer;
  }
  return undefined;
}
