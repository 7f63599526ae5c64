import { Job } from '../engine/job.js';
import { forgetText } from '../forget.js';
import type { Lexer } from '../interfaces.js';
import { MAX_CODE_LENGTH } from '../limits.js';
import { quote } from '../messages.js';
import type { Registry } from '../registry/registry.js';
import { isFiltered, tokenize } from '../tokenize.js';
import { type Token, typeNames } from '../tokens/types.js';
import { Arrival } from './arrival.js';
import { type Follower, firstAfter } from './follower.js';
import { follow } from './followers.js';

/** Lexes a text that comes in pieces. However it is cut, `push` and `end` give the tokens of `lex` between them. */
export interface TokenStream {
  /** Takes more text, and gives the tokens that no later text can change. */
  push(chunk: string): Token[];
  /** The tokens after those, as the text reads so far. If there are very many, the next `push` reuses the array. */
  tail(): Token[];
  /** Ends the text, and gives the rest of its tokens. */
  end(): Token[];
}

/** The work that a stream may do, in characters lexed: at first, and for each piece and each character that comes. */
const FIRST_CREDIT = 1 << 20;
const CREDIT_PER_PIECE = 512;
const CREDIT_PER_CHARACTER = 64;
/** To lex a whole text again is also to make all its tokens again. */
const TOKEN_WORK = 4;
const LONGEST_COPIED_TAIL = 512;

const endOf = ({ offset, value }: Token): number => offset + value.length;

/**
 * A follower keeps the tokens up to date. Where none can, with filters or after a fault, the whole text is lexed again.
 * Either way the work is metered: when it runs ahead of the text, new text stays plain for a while. So time is linear
 * whatever the lexer does.
 */
export class Stream implements TokenStream {
  /** The least offset at which a token has changed, since the caller last set this. */
  changed = 0;
  /** Whether the newest text is plain for now, since the work has run ahead of it. */
  isBehind = false;
  private readonly input: Arrival;
  private follower: Follower | undefined;
  private readonly meter = { spent: -FIRST_CREDIT };
  /** The tokens from `given` on. */
  private tokens: Token[] = [];
  /** How much of the text `push` has given out, and how much of it the follower has for good. */
  private given = 0;
  private followed = 0;
  /** The prepared text after that. */
  private unfollowed = '';
  private hasEnded = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly registry: Registry,
    private readonly maxLength = MAX_CODE_LENGTH,
  ) {
    this.input = new Arrival(lexer.options, maxLength);
    this.follower = isFiltered(lexer) ? undefined : follow(lexer);
  }

  push(chunk: string): Token[] {
    if (typeof chunk !== 'string') throw new TypeError(`A stream takes strings, not ${quote(chunk)}.`);
    if (this.hasEnded) throw new TypeError('The stream has ended. Start another with lexStream.');
    const { ending } = this.input;
    const added = this.input.add(chunk);
    if (this.follower) this.unfollowed += added;
    this.meter.spent -= CREDIT_PER_PIECE + CREDIT_PER_CHARACTER * chunk.length;
    this.isBehind = this.meter.spent > 0;
    try {
      if (this.isBehind) this.addPlain(added, ending);
      else if (this.follower && this.catchUp(this.follower)) return this.settle(this.follower);
      else this.lexWhole();
      return [];
    } finally {
      forgetText();
    }
  }

  tail(): Token[] {
    return this.tokens.length > LONGEST_COPIED_TAIL ? this.tokens : this.tokens.slice();
  }

  end(): Token[] {
    if (this.hasEnded) return [];
    this.hasEnded = true;
    this.follower = undefined;
    try {
      this.lexWhole();
      return this.tokens;
    } finally {
      this.tokens = [];
      forgetText();
    }
  }

  /** False if the follower fails, which it does for good. Whether that is an error is for the whole text to say. */
  private catchUp(follower: Follower): boolean {
    const { input, followed, meter } = this;
    const { text } = follower;
    text.replace(followed, this.unfollowed + input.ending);
    this.unfollowed = '';
    this.followed = input.prepared;
    try {
      const changed = follower.update(followed, { job: new Job(this.followed, this.registry), meter, follow });
      this.readFrom(follower, Math.max(this.given, Math.min(changed, followed)));
      return true;
    } catch {
      this.follower = undefined;
      return false;
    }
  }

  private readFrom(follower: Follower, from: number): void {
    const { tokens } = this;
    const { text } = follower;
    const index = firstAfter(tokens, from - 1, endOf);
    // The token that ends at `from`, or holds it, may go on.
    let { type, offset } = tokens[index] ?? { offset: from };
    let end = from;
    tokens.length = index;
    const close = (): void => {
      if (end > offset) tokens.push({ type, value: text.slice(offset, end), offset });
      offset = end;
    };
    follower.read(from, text.length, (id, next) => {
      if (typeNames[id] !== type) close();
      type = typeNames[id];
      end = next;
    });
    close();
    this.meter.spent += TOKEN_WORK * (tokens.length - index);
    this.changed = Math.min(this.changed, from);
  }

  /** A token is given only once the character after it has settled, so that it comes whole. */
  private settle(follower: Follower): Token[] {
    const settled = this.tokens.splice(0, firstAfter(this.tokens, follower.settled(this.followed) - 1, endOf));
    if (settled.length > 0) this.given = endOf(settled[settled.length - 1]);
    follower.forget(this.given);
    return settled;
  }

  private lexWhole(): void {
    const { input, given } = this;
    this.meter.spent += input.code.length;
    const { text, tokens } = tokenize(input.code, this.lexer, this.registry, this.maxLength);
    const old = this.tokens;
    this.tokens = [...tokens.tokens(text, tokens.indexAt(given))].filter(({ offset }) => offset >= given);
    tokens.release();
    this.meter.spent += TOKEN_WORK * this.tokens.length;
    const first = this.tokens.find(({ type, value }, i) => type !== old[i]?.type || value !== old[i].value);
    this.changed = Math.min(this.changed, first?.offset ?? text.length);
  }

  /** Puts new text in place of the ending that stood there. */
  private addPlain(added: string, oldEnding: string): void {
    const { tokens, input } = this;
    const offset =
      (tokens.length > 0 ? endOf(tokens[tokens.length - 1]) : this.given + oldEnding.length) - oldEnding.length;
    const [last] = tokens.splice(firstAfter(tokens, offset, endOf));
    if (last && last.offset < offset) tokens.push({ ...last, value: last.value.slice(0, offset - last.offset) });
    const value = added + input.ending;
    if (value !== '') tokens.push({ type: 'Text', value, offset });
    this.changed = Math.min(this.changed, offset);
  }
}
