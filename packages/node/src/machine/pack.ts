// The build turns a grammar's rules into a program for the machine, and puts it after the stored table.
import { type Lexer, type TokenType, typeNames } from '@fencelight/core';
import type { CompiledAction, CompiledRule, Grammar, Turn } from '@fencelight/core/engine/compile';
import { programOf } from '@fencelight/core/engine/grammars';
import type { WordTable } from '@fencelight/core/engine/word-table';
import { fromBytes, type Packed } from '@fencelight/core/stored/format';
import * as at from './layout.js';
import { stateNames } from './machine.js';

const isData = ({ type, words, groups }: CompiledAction): boolean =>
  type >= 0 || words !== undefined || (groups?.every(isData) ?? false);

/** Gives a buffer's bytes as words, padded with zeros. */
const wordsOf = (bytes: Buffer): number[] => [
  ...new Int32Array(Uint8Array.from([...bytes, ...Array(-bytes.length & 3)]).buffer),
];

class Assembler {
  readonly code: number[] = Array(at.HEAD_BYTES / 4).fill(0);
  private readonly types: TokenType[] = ['Text', 'Text.Whitespace', 'Error'];
  private readonly wordTables = new Map<WordTable, number>();
  private readonly names: string[];

  constructor(private readonly grammar: Grammar) {
    this.names = stateNames(grammar);
  }

  /** `origin` is where the program will start in the table's file. */
  assemble(packed: Packed, origin: number, standsAlone: boolean): void {
    const rules = this.grammar.rules.map((rule) => (rule && this.canApply(rule) ? this.rule(rule) : 0));
    const head = [
      [at.HISTORIES, packed.histories.byteOffset - origin],
      [at.STARTS, packed.starts.byteOffset - origin],
      [at.PACKED_ROWS, packed.rows.byteOffset - origin],
      [at.CLASSES, packed.classes.byteOffset - origin],
      [at.SHAPES, packed.shapes.byteOffset - origin],
      [at.CLASS_COUNT, packed.classCount],
      [at.ROW_COUNT, packed.starts.length],
      [at.STATES, this.put(this.names.map((name) => packed.entries[name][0]))],
      [at.RULES, this.put(rules)],
      [at.TYPE_NAMES, this.put(wordsOf(Buffer.from(`${this.types.join('\n')}\n`)))],
      [at.TYPE_IDS, this.put(this.types.map(() => 0))],
      [at.STANDS_ALONE, Number(standsAlone)],
    ];
    for (const [field, value] of head) this.code[field / 4] = value;
  }

  private canApply(rule: CompiledRule): boolean {
    const isOwn = ({ move, targets }: Turn): boolean =>
      move?.delimiter === undefined &&
      move?.queue !== 'add' &&
      targets.every(({ grammar }) => grammar === this.grammar);
    return !rule.guard && isData(rule.action) && (rule.turns ?? [rule]).every(isOwn);
  }

  /** Appends some words, and gives their offset. */
  private put(words: readonly number[]): number {
    const offset = 4 * this.code.length;
    for (const word of words) this.code.push(word);
    return offset;
  }

  private type(id: number): number {
    const { types } = this;
    return types.includes(typeNames[id]) ? types.indexOf(typeNames[id]) : types.push(typeNames[id]) - 1;
  }

  private rule(rule: CompiledRule): number {
    const wanted = rule.plain ? 0 : rule.wanted;
    return this.put([wanted, this.action(rule.action), ...(rule.turns ?? [rule]).map((turn) => this.move(turn))]);
  }

  /** The machine runs only while no state is deferred, so to enter those is to do nothing. */
  private move({ move, targets }: Turn): number {
    if (!move || move.queue) return 0;
    return this.put([move.pops, targets.length, ...targets.map(({ name }) => this.names.indexOf(name))]);
  }

  private action({ type, words, groups }: CompiledAction): number {
    if (groups) return this.put([at.GROUPS, groups.length, ...groups.map((each) => this.action(each))]);
    if (!words) return this.put([at.TYPE, this.type(type)]);
    if (!this.wordTables.has(words)) this.wordTables.set(words, this.words(words));
    return this.wordTables.get(words) as number;
  }

  private words(table: WordTable): number {
    table.fill();
    const slots = Array.from(table.keys, (key, i) => {
      if (key === 0) return 0;
      const word = table.words[i];
      const units = wordsOf(Buffer.from(word, 'utf16le'));
      return this.put([key, this.type(table.types[i]), table.turns[i], word.length, ...units]);
    });
    return this.put([at.WORDS, this.type(table.fallback), Number(table.ignoreCase), table.shift, ...slots]);
  }
}

/** A stored table, its program, and the offset of that. */
export function withProgram(table: readonly Uint8Array[], grammar: Grammar, lexer: Lexer): Buffer {
  const bytes = Buffer.concat(table);
  const origin = bytes.length + (-bytes.length & 3);
  const { standsAlone } = programOf(lexer);
  const assembler = new Assembler(grammar);
  assembler.assemble(fromBytes(Uint8Array.from(bytes).buffer), origin, standsAlone);
  return Buffer.concat([
    Buffer.concat([bytes], origin),
    Buffer.from(Int32Array.from([...assembler.code, origin]).buffer),
  ]);
}
