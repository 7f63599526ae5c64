import { type Lexer, type Tokenize, tokenize } from '@fencelight/core';
import { Stream } from '@fencelight/core/stream/stream';
import type { Highlighter, Settings } from '@fencelight/fence';
import type { Block } from '@fencelight/fence/block';
import type { Plan } from '@fencelight/fence/plan';
import { GrowingCode } from './code.js';
import { continues } from './continues.js';
import { firstDifference } from './difference.js';

const NOTATION = /!code |highlight\\*-/;
const LONGEST_OPENING = 32;

/** Code without a last newline that the lexer would add anyway, since the line before it may yet go on. */
const openEnded = (code: string, { options }: Lexer): string =>
  options.ensurenl && code.endsWith('\n') && /[^\r\n]\n$/.test(code.slice(-2)) ? code.slice(0, -1) : code;

/**
 * Makes the blocks of one fence as its code grows, and says where each differs from the last. They are the
 * highlighter's own blocks: only the tokens come another way, from a stream.
 */
export class GrowingBlock {
  private lexer: Lexer | undefined;
  private code = '';
  private hasNotations = false;
  /** A diff has two. */
  private streams: (GrowingCode | undefined)[] = [];
  private shown: Block | undefined;
  /** Where the streams have changed since `shown` was made. */
  private changed = 0;
  /** The settings that spare a block the search for notations. */
  private readonly unnotated: Settings;

  constructor(private readonly highlighter: Highlighter) {
    this.unnotated = { ...highlighter.settings, notations: false };
  }

  /**
   * While the code `isGrowing`, a lexer that cannot keep up may leave the newest text plain. `isSameText` spares a
   * comparison, where the caller knows that this code and the last are starts of one text.
   */
  lex(whole: string, plan: Plan, isGrowing: boolean, isSameText = false): Block {
    const code = plan.lexer ? openEnded(whole, plan.lexer) : whole;
    const hasGrown =
      plan.lexer === this.lexer && (isSameText ? code.length >= this.code.length : continues(code, this.code));
    // Most blocks never grow, and one that is lexed at once needs no stream.
    const usesStreams = hasGrown && (code.length > this.code.length || this.streams.length > 0);
    if (!hasGrown) [this.streams, this.code, this.hasNotations] = [[], '', false];
    this.hasNotations ||= NOTATION.test(code.slice(Math.max(this.code.length - LONGEST_OPENING, 0)));
    this.lexer = plan.lexer;
    this.code = code;

    let count = 0;
    const follow: Tokenize = (given, lexer, registry, maxLength) => {
      const text = openEnded(given, lexer);
      const last = this.streams[count];
      const goesOn = last && (!plan.diff || continues(text, last.code));
      const growing = goesOn ? last : new GrowingCode(new Stream(lexer, registry, maxLength));
      // One that throws is not used again.
      this.streams[count] = undefined;
      const changed = growing.extend(text);
      if (goesOn) this.changed = Math.min(this.changed, changed);
      this.streams[count++] = growing;
      return growing.stream.isBehind && !isGrowing ? tokenize(given, lexer, registry, maxLength) : growing.lexed;
    };
    const settings = this.hasNotations ? this.highlighter.settings : this.unnotated;
    return this.highlighter.lex(whole, plan, settings, usesStreams ? follow : undefined);
  }

  /** Gives an offset before which `block` shows what the one before it did. */
  show(block: Block): number {
    const { shown, changed } = this;
    this.shown = block;
    this.changed = Infinity;
    return shown ? Math.min(changed, firstDifference(shown, block)) : 0;
  }

  /** The text of the block that is shown, from the start of a line on. */
  textFrom(offset: number): string {
    const { lexed } = this.shown as Block;
    const [growing] = this.streams;
    return growing && growing.tokens === lexed.tokens ? growing.textFrom(offset) : lexed.text.slice(offset);
  }
}
