import { isTokenType, type Lexed, tokenClass, typeNames } from '@fencelight/core';

/** HAST's names for the few attributes that a block has. */
export type Attributes = Record<string, string | number | string[]>;

/** Where a block is written to. HAST and HTML come from the same calls, so they cannot differ. */
export interface Sink {
  open(tag: string, attributes: Attributes): void;
  close(tag: string): void;
  text(text: string, start: number, end: number): void;
  /** The tokens from `start` to `end`, each in a span with its class. */
  tokens(lexed: Lexed, start: number, end: number): void;
}

/** Class names by number. Class 0 is none, and gets no span. */
export const classNames: string[] = [''];
/** The same, as HAST has them. */
export const classLists: string[][] = [[]];
const idsByName = new Map([['', 0]]);
const classIds: number[] = [];

/** The class for a type's id. Whitespace has none, nor has an `Error`: a page's readers can do nothing about it. */
export function classOf(type: number): string {
  const name = isTokenType(typeNames[type], 'Error') ? '' : tokenClass(typeNames[type]);
  return name === 'w' ? '' : name;
}

/** The number of each token type's class. */
export function classesByType(): number[] {
  for (let type = classIds.length; type < typeNames.length; type++) {
    const name = classOf(type);
    if (!idsByName.has(name)) {
      idsByName.set(name, classNames.push(name) - 1);
      classLists.push(name.split(' '));
    }
    classIds.push(idsByName.get(name) as number);
  }
  return classIds;
}
