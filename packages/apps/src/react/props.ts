import type { Lexer } from '@fencelight/core';
import type { Settings } from '@fencelight/fence';
import { Children, type ComponentProps, type CSSProperties, isValidElement, type ReactNode } from 'react';

interface SharedProps {
  /** The settings of the plugins for Markdown. */
  readonly settings?: Settings;
  /** Whether more code is to come. Default: for a second after the code has appeared or grown. */
  readonly streaming?: boolean;
  /** Default: `true`. */
  readonly copyButton?: boolean;
}

/** The props of `CodeBlock`: the code, its language, and what a fence would say of it. */
export interface CodeBlockProps extends SharedProps {
  readonly code?: string;
  /** The code, where `code` is not given. */
  readonly children?: string | readonly string[];
  /** A name, a whole info string, or a lexer. */
  readonly language?: string | Lexer;
  /** What follows the language in a fence: `{2-3} wrap`. */
  readonly meta?: string;
  readonly title?: string;
  readonly showLineNumbers?: boolean;
  readonly startingLineNumber?: number;
  readonly wrapLongLines?: boolean;
  readonly className?: string;
  readonly customStyle?: CSSProperties;
}

/** The props that react-markdown or MDX gives `Pre`, when it stands for `pre` in their `components`. */
export interface PreProps extends SharedProps, ComponentProps<'pre'> {
  /** The HAST element, from react-markdown. */
  readonly node?: unknown;
}

/** A block to be shown, whichever component was given it. */
export interface Fence extends SharedProps, Pick<CodeBlockProps, 'className' | 'customStyle'> {
  readonly code: string;
  readonly info: string;
}

/** Undefined where there is markup, which someone meant and highlighting would lose. */
function textOf(children: ReactNode): string | undefined {
  const parts = Children.toArray(children);
  return parts.every((part) => typeof part !== 'object') ? parts.join('') : undefined;
}

export function readCodeBlock(props: CodeBlockProps): Fence {
  const { language, meta, title, showLineNumbers, startingLineNumber = 1, wrapLongLines } = props;
  let { settings } = props;
  const code = props.code ?? textOf(props.children);
  if (code === undefined) throw new TypeError('The children of CodeBlock must be text.');
  const isLexer = language && typeof language === 'object';
  if (isLexer) settings = { ...settings, languages: [...(settings?.languages ?? []), language] };
  const words = [
    (isLexer ? language.aliases[0] : language) || (meta && (settings?.defaultLanguage ?? 'text')),
    meta,
    title && `title="${title.replaceAll('"', '\\"')}"`,
    showLineNumbers !== undefined && `showLineNumbers=${showLineNumbers && startingLineNumber}`,
    wrapLongLines && 'wrap',
  ];
  return { ...props, settings, code, info: words.filter(Boolean).join(' ') };
}

interface CodeProps {
  readonly className?: string;
  readonly children?: ReactNode;
  readonly metastring?: string;
}

/** The fence that a `pre` stands for, if it does, and the props for a plain `pre`. */
export function readPre(props: PreProps): [fence: Fence | undefined, plain: ComponentProps<'pre'>] {
  const { node, settings, streaming, copyButton, ...plain } = props;
  const [child, ...others] = Children.toArray(plain.children);
  if (!isValidElement<CodeProps>(child) || others.length > 0) return [undefined, plain];
  const code = textOf(child.props.children);
  // A block of ours has a tab stop, and one in plain text has no markup to be known by.
  const isCode = (typeof child.type !== 'string' || child.type === 'code') && plain.tabIndex === undefined;
  if (code === undefined || !isCode) return [undefined, plain];
  const language = /(?:^|\s)language-(\S+)/.exec(child.props.className ?? '')?.[1];
  const { data } = (node as { children?: { data?: { meta?: string } }[] } | undefined)?.children?.[0] ?? {};
  const info = [language, data?.meta ?? child.props.metastring].filter(Boolean).join(' ');
  return [{ code, info, settings, streaming, copyButton, className: plain.className, customStyle: plain.style }, plain];
}
