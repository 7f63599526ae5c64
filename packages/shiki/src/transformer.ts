// Shiki's contract with a transformer, as far as it is kept here. Its own types are not needed to use this entry.
import type { Element, Properties, Root } from 'hast';

/** Where a token came from. Transformers copy this along when they split a token, or a span. */
export interface Origin {
  /** Of the token's span. */
  readonly properties: Properties;
  /** The elements that belong around it, outermost first. */
  readonly wrappers: readonly Wrapper[];
}

export interface Wrapper {
  readonly element: Element;
  transform?(element: Element, type: 'wrapper'): Element | undefined;
}

export interface ShikiToken {
  content: string;
  offset: number;
  /** 1 in a comment, 2 in a string. */
  type?: number;
  explanation?: { content: string; scopes: { scopeName: string }[] }[];
  color?: string;
  bgColor?: string;
  htmlStyle?: Record<string, string>;
  htmlAttrs?: Record<string, string>;
  origin?: Origin;
}

export type Position = number | { line: number; character: number };

export interface Decoration extends Pick<Wrapper, 'transform'> {
  start: Position;
  end: Position;
  tagName?: string;
  properties?: Properties;
}

export interface ShikiOptions {
  lang: string;
  meta: { __raw: string };
  transformers: Transformer[];
  includeExplanation: boolean;
  decorations?: Decoration[];
  structure?: 'classic' | 'inline';
}

/** A hook's `this`. Each member is there from the stage that makes it. */
export interface Context {
  readonly meta: object;
  readonly options: ShikiOptions;
  readonly structure: 'classic';
  source: string;
  tokens?: ShikiToken[][];
  lines?: Element[];
  code?: Element;
  pre?: Element;
  root?: Root;
  addClassToHast(element: Element, names: string | string[]): Element;
  codeToHast(code: string, options: ShikiOptions): Root;
  codeToTokens(code: string, options: ShikiOptions): { tokens: ShikiToken[][] };
}

export const HOOKS = ['preprocess', 'tokens', 'span', 'line', 'code', 'pre', 'root', 'postprocess'] as const;
type Hook = (typeof HOOKS)[number];

/** One of Shiki's transformers, such as `transformerTwoslash()` gives. */
export type Transformer = { name?: string; enforce?: 'pre' | 'post' } & {
  // biome-ignore lint/suspicious/noExplicitAny: Shiki's own hooks, whose types differ by version, must fit
  [Name in Hook]?: (this: any, ...values: any[]) => unknown;
};

/** Passes a value through each transformer's hook. What a hook returns stands in its place. */
export function runHook<Value>(context: Context, hook: Hook, value: Value, ...more: unknown[]): Value {
  // A hook may take a transformer out of the list.
  return [...context.options.transformers].reduce(
    (current, transformer) => (transformer[hook]?.call(context, current, ...more) as Value | undefined) ?? current,
    value,
  );
}
