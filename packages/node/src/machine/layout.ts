// Where things are in the machine's memory and in a program. TypeScript and AssemblyScript both read this file.

/** The texts in work, one inside another, have at most so many code units together. Longer ones are JavaScript's. */
export const MOST_UNITS = 1 << 17;
export const MOST_FRAMES = 256;
export const MOST_TYPES = 1024;
/** A type's tag: the number of its class plus 1 in two bytes, its length in two more, and its text. */
export const TAG_BYTES = 64;
export const HTML_BYTES = 1 << 20;
/** As much as a cell of sixteen bits can address. */
export const ARENA_BYTES = 1 << 21;

// Addresses, in bytes.
/** What a run leaves: how many cells of tokens and how many frames there are, and what it has wasted. */
export const SIZE = 16;
export const DEPTH = 20;
export const WASTE = 24;
export const SLOTS = 32;
/** Pairs of a state, and the index of the given frame whose delimiter it has. */
export const FRAMES = SLOTS + 4 * 32;
export const TAGS = FRAMES + 8 * MOST_FRAMES;
/** The row that a scan was in at each index, from -1. */
export const ROWS = TAGS + TAG_BYTES * MOST_TYPES + 8;
/** As in a `TokenBuffer`. */
export const TOKENS = ROWS + 4 * MOST_UNITS;
/** Each text as UTF-16, and after it the class of each code unit, with that of the edge on both sides. */
export const TEXTS = TOKENS + 8 * MOST_UNITS;
export const HTML = TEXTS + 3 * MOST_UNITS;
/** Unpacked rows. */
export const ARENA = (HTML + HTML_BYTES + 63) & -64;
/** The ranges of characters beyond ASCII, and then the languages' files. */
export const FILES = ARENA + ARENA_BYTES;

// A program is 32-bit words, and these are the first. An offset is in bytes, from the start of the program.
export const HISTORIES = 0;
export const STARTS = 4;
export const PACKED_ROWS = 8;
export const CLASSES = 12;
export const SHAPES = 16;
export const CLASS_COUNT = 20;
/** For each state, the row where its scans start. The first is `root`. */
export const STATES = 24;
/** For each rule's number, the rule, or 0 if JavaScript must apply it. */
export const RULES = 28;
/** The names of the types, a line each, end where their ids start. The loader fills those in. */
export const TYPE_NAMES = 32;
export const TYPE_IDS = 36;
/** 1 if a text needs nothing but the rules: no delegate, and no choice of the first state. */
export const STANDS_ALONE = 40;
export const ROW_COUNT = 44;
/** The machine keeps these two. */
export const ERA = 48;
export const PLACES = 52;
export const HEAD_BYTES = 56;

// A rule is the slots that tracing wants, an action, its own move, and those of its words.
// A move is 0 for none, or how many states it leaves, how many it enters, and those.
// An action starts with one of these.
/** Then the type. */
export const TYPE = 0;
/** Then the fallback type, whether case is ignored, the hash's shift, and the slots: 0, or a word. */
export const WORDS = 1;
/** Then how many groups there are, and their actions. */
export const GROUPS = 2;
// A word is its key, type, turn and length, and its code units.
// The first types of every program are these.
export const TEXT_TYPE = 0;
export const WHITESPACE_TYPE = 1;
export const ERROR_TYPE = 2;
