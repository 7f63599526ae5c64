import type { Accelerator, Lap, Lexed, Lexer, TokenBuffer } from '@fencelight/core';
import type { Grammar } from '@fencelight/core/engine/compile';
import { hasDefaults } from '@fencelight/core/engine/grammars';
import type { Job } from '@fencelight/core/engine/job';
import type { StateStack } from '@fencelight/core/engine/stack';
import { type Language, languageOf } from '@fencelight/core/lexer/language';
import { MAX_STATE_DEPTH } from '@fencelight/core/limits';
import * as at from './layout.js';
import { Memory, type Read } from './memory.js';
import { Writer } from './writer.js';

/** So many frames go to the machine each time, whatever the depth, which keeps time linear. */
const FRAMES_GIVEN = 8;
const FIRST_FRAME = at.FRAMES / 4;

/** The machine numbers a grammar's states in this order. */
export const stateNames = ({ states }: Grammar): string[] => [...new Set(['root', ...Object.keys(states)])];

/** Adds the tokens of the last run to `out`, and its waste to the job's. */
function collect({ words }: Memory, out: TokenBuffer, job: Job): void {
  const size = words[at.SIZE / 4];
  job.waste(words[at.WASTE / 4]);
  if (size === 0) return;
  if (out.size > 0 && out.cells[out.size - 2] === words[at.TOKENS / 4]) out.size -= 2;
  while (out.size + size > out.cells.length) out.grow();
  out.cells.set(words.subarray(at.TOKENS / 4, at.TOKENS / 4 + size), out.size);
  out.size += size;
}

/** One text, which the machine and JavaScript take turns at. */
class SharedLap implements Lap {
  private readonly address: number;
  private readonly hasPairs: number;

  constructor(
    private readonly memory: Memory,
    private readonly program: number,
    private readonly grammar: Grammar,
    private readonly names: readonly string[],
    private readonly text: string,
  ) {
    this.address = memory.free;
    this.hasPairs = memory.exports.classify(program, this.address, text.length, memory.rangeCount);
    memory.hold(text);
  }

  sprint(stack: StateStack, out: TokenBuffer, base: number, start: number, job: Job): number | undefined {
    const { memory, grammar, names, program, address, text, hasPairs } = this;
    const { words } = memory;
    const given = [stack.top];
    if (stack.deferred || given[0].state.grammar !== grammar) return undefined;
    while (given.length < FRAMES_GIVEN && given[0].below?.state.grammar === grammar) given.unshift(given[0].below);
    for (let i = 0; i < given.length; i++) {
      words[FIRST_FRAME + 2 * i] = names.indexOf(given[i].state.name);
      words[FIRST_FRAME + 2 * i + 1] = i;
    }
    const hidden = given[0].depth;
    const room = Math.min(at.MOST_FRAMES, MAX_STATE_DEPTH + 1 - hidden);
    const { length } = text;
    const end = memory.exports.run(
      program,
      address,
      length,
      hasPairs,
      start,
      base,
      given.length,
      hidden,
      room,
      job.spare,
    );
    memory.stamp++;
    collect(memory, out, job);
    // It never leaves the lowest frame.
    stack.top = given[0];
    for (let i = 1; i < words[at.DEPTH / 4]; i++)
      stack.push(grammar.state(names[words[FIRST_FRAME + 2 * i]]), given[words[FIRST_FRAME + 2 * i + 1]].delimiter);
    return end;
  }

  finish(): void {
    this.memory.free = this.address;
    this.memory.stamp++;
  }
}

/** The engine's loop and the HTML writer in WebAssembly, for the languages that have a stored table. */
export class Machine implements Accelerator {
  private readonly files = new Map<Language, string>();
  /** The program that can lex a text all alone, or 0. */
  private readonly alone = new WeakMap<Lexer, number>();
  private readonly names = new WeakMap<Grammar, string[]>();
  /** Null where it cannot run. */
  private started: Memory | null | undefined = undefined;
  private writer: Writer | undefined = undefined;

  constructor(
    lexers: Record<string, Lexer>,
    private readonly read: Read,
  ) {
    for (const name in lexers) this.files.set(languageOf(lexers[name]), name);
  }

  lex(lexer: Lexer, text: string, out: TokenBuffer, base: number, job: Job): boolean {
    const program = this.alone.get(lexer) ?? this.findAlone(lexer);
    const memory = this.started as Memory;
    if (program === 0 || !memory.put(text)) return false;
    const { exports, free, words } = memory;
    const { length } = text;
    const hasPairs = exports.classify(program, free, length, memory.rangeCount);
    words[FIRST_FRAME] = 0;
    if (exports.run(program, free, length, hasPairs, 0, base, 1, 0, at.MOST_FRAMES, job.spare) < length) return false;
    collect(memory, out, job);
    if (job.depth === 0) out.stamp = memory.stamp;
    return true;
  }

  start(grammar: Grammar, text: string): Lap | undefined {
    const memory = grammar.stored && this.memory;
    const program = grammar.stored && memory?.program(grammar.stored.file);
    if (!program || !memory?.put(text)) return undefined;
    if (!this.names.has(grammar)) this.names.set(grammar, stateNames(grammar));
    return new SharedLap(memory, program, grammar, this.names.get(grammar) as string[], text);
  }

  html(lexed: Lexed, classOf: (type: number) => string): string | undefined {
    if (!this.started) return undefined;
    this.writer ??= new Writer(this.started);
    return this.writer.write(lexed, classOf);
  }

  private get memory(): Memory | null {
    try {
      if (this.started === undefined) this.started = new Memory(this.read);
    } catch {
      // As under `--jitless`, with little address space, or in a bundle. JavaScript then does it all.
      this.started = null;
    }
    return this.started;
  }

  private findAlone(lexer: Lexer): number {
    const file = hasDefaults(lexer) && this.files.get(languageOf(lexer));
    const program = (file && this.memory?.program(file)) || 0;
    const alone = program && (this.started as Memory).words[(program + at.STANDS_ALONE) / 4] ? program : 0;
    this.alone.set(lexer, alone);
    return alone;
  }
}
