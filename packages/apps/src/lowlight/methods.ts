import { forgetText, type Lexed, type Lexer, quote, tokenize } from '@fencelight/core';
import { guessConfidently } from '@fencelight/core/registry/guess';
import { Highlighter, type Kit, type Settings } from '@fencelight/fence';
import { HastSink } from '@fencelight/fence/render/hast-sink';
import type { ElementContent, Root } from 'hast';

/** A root, as in lowlight 3. react-syntax-highlighter reads `value` and `language`, as in lowlight 1. */
export interface LowlightResult extends Root {
  children: ElementContent[];
  data: { language: string | undefined; relevance: number };
  readonly value: ElementContent[];
  readonly language: string | undefined;
}

/** The methods of lowlight that editors call. Give this object where they ask for a lowlight instance. */
export interface Lowlight {
  /** An unknown language is plain text. */
  highlight(language: string, code: string): LowlightResult;
  /** Plain text, unless the language is clear. */
  highlightAuto(code: string): LowlightResult;
  listLanguages(): string[];
  registered(language: string): boolean;
}

/** The settings that apply to a lowlight instance: which languages it has, and how they are lexed. */
export type LowlightSettings = Pick<Settings, 'languages' | 'aliases' | 'lexerOptions' | 'maxLength'>;

const VERBATIM = { stripnl: false, stripall: false, ensurenl: true, tabsize: 0, filters: [] } as const;

/** The tokens over the code as it was given, with the mark of byte order and the returns that lexing drops. */
function overOriginal(code: string, { tokens }: Lexed): Lexed {
  const { cells, size } = tokens;
  for (let i = 1, read = 0, at = Number(code[0] === '\ufeff'); i < size; i += 2) {
    for (; read < cells[i]; read++) at += code[at] === '\r' && code[at + 1] === '\n' ? 2 : 1;
    cells[i] = Math.min(at, code.length);
  }
  return { text: code, tokens };
}

export function makeLowlight(kit: Kit, settings: LowlightSettings = {}): Lowlight {
  const highlighter = new Highlighter(kit, { ...settings, exclude: [] });
  const registry = kit.registry.with(settings.languages ?? []);
  const verbatim = new WeakMap<Lexer, Lexer>();

  function nodesOf(code: string, lexer: Lexer): ElementContent[] {
    if (!verbatim.has(lexer)) verbatim.set(lexer, lexer.withOptions(VERBATIM));
    const lexed = overOriginal(code, tokenize(code, verbatim.get(lexer) as Lexer, registry, settings.maxLength));
    const sink = new HastSink();
    sink.open('code', {});
    // The newline that lexing adds may have been a token, which is now empty.
    lexed.tokens.size = lexed.tokens.indexAt(code.length - 1) + 2;
    sink.tokens(lexed, 0, code.length);
    sink.close();
    lexed.tokens.release();
    return sink.root.children;
  }

  function treeOf(code: string, find: () => Lexer | undefined): LowlightResult {
    if (typeof code !== 'string') throw new TypeError(`The code must be a string, not ${quote(code)}.`);
    let children: ElementContent[] = code === '' ? [] : [{ type: 'text', value: code }];
    let language: string | undefined;
    try {
      const lexer = find();
      if (lexer && code !== '') children = nodesOf(code, lexer);
      language = lexer?.aliases[0];
    } catch {
      // An editor must go on, with plain text, past a limit or a lexer's fault.
    } finally {
      forgetText();
    }
    const root = { type: 'root', children, data: { language, relevance: language ? 1 : 0 } };
    return Object.defineProperties(root, {
      value: { value: children },
      language: { value: language },
    }) as LowlightResult;
  }

  return {
    highlight: (language, code) => treeOf(code, () => highlighter.lexerFor(language)),
    highlightAuto: (code) => treeOf(code, () => guessConfidently(registry, code)),
    listLanguages: () => registry.lexers().map(({ aliases }) => aliases[0]),
    registered: (language) => highlighter.lexerFor(language) !== undefined,
  };
}
