import { type Lexer, loadLexer } from '@fencelight/core';
import { highlighters, type Kit, type Settings } from '@fencelight/fence';
import { renderHtml } from '@fencelight/fence/html';
import type { Element } from 'hast';

export function fenceToHast(kit: Kit): (code: string, info?: string, settings?: Settings) => Element | undefined {
  const highlighterFor = highlighters(kit);
  return (code, info = '', settings = undefined) => highlighterFor(settings).toHast(code, info);
}

export function fenceToHtml(kit: Kit): (code: string, info?: string, settings?: Settings) => string | undefined {
  const highlighterFor = highlighters(kit);
  return (code, info = '', settings = undefined) => renderHtml(highlighterFor(settings), code, info);
}

export function loadLanguage(kit: Kit): (name: string, settings?: Settings) => Promise<Lexer | undefined> {
  const highlighterFor = highlighters(kit);
  return async (name, settings = undefined) => {
    const lexer = highlighterFor(settings).lexerFor(name);
    if (lexer) await loadLexer(lexer);
    return lexer;
  };
}
