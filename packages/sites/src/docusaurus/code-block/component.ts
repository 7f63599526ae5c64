// Runs in the page, and on the server that renders it.
import { builtinPlugins } from '@fencelight/blocks/builtin';
import { builtinFilters, type Lexer, Registry } from '@fencelight/core';
import { classesOf, Highlighter, type Plugin, type Settings } from '@fencelight/fence';
import type { ElementContent } from 'hast';
import { reactProps } from '../../mdx/props.js';
import { type HostFeatures, hostPlugins } from '../host-plugins.js';

/** The site's own React, which the stand-in passes. */
interface React {
  createElement(type: unknown, props: object, ...children: unknown[]): unknown;
  useMemo<Value>(make: () => Value, inputs: unknown[]): Value;
}

interface Props {
  readonly children?: unknown;
  readonly language?: string;
  readonly className?: string;
  readonly metastring?: string;
  readonly title?: unknown;
  readonly showLineNumbers?: boolean | number;
}

/** Undefined if there is an element among the children. */
function textOf(children: unknown): string | undefined {
  const pieces = [children].flat(Infinity).filter((each) => each !== null && typeof each !== 'boolean');
  return pieces.some((each) => typeof each === 'object') ? undefined : pieces.join('');
}

function infoOf({ language, className, metastring = '', showLineNumbers }: Props, defaultLanguage = 'text'): string {
  const named = language ?? /(?:^|\s)language-(\S+)/.exec(className ?? '')?.[1];
  const meta = showLineNumbers === undefined ? metastring : metastring.replace(/\bshowLineNumbers\S*/g, '');
  const first = showLineNumbers === true ? 1 : showLineNumbers;
  return `${named || defaultLanguage} ${meta}${typeof first === 'number' ? ` showLineNumbers=${first}` : ''}`;
}

/** A `<CodeBlock>` that renders as fences do. `Host` gets what it alone can show: live code, elements, other props. */
export function codeBlock(
  { createElement, useMemo }: React,
  Host: unknown,
  lexers: Lexer[],
  settings: Settings,
  features: HostFeatures,
): (props: Props) => unknown {
  // A title may have any character, so it does not go through the info string.
  let title: string | undefined;
  const titles: Plugin = {
    name: 'title',
    source(fence) {
      fence.title ||= title;
    },
  };
  const kit = { registry: Registry.of(lexers, builtinFilters), getPlugins: builtinPlugins };
  const highlighter = new Highlighter(kit, { ...settings, plugins: [titles, ...hostPlugins(features)] });

  function toReact(node: ElementContent): unknown {
    if (node.type !== 'element') return node.value;
    return createElement(node.tagName, reactProps(node.properties), ...node.children.map(toReact));
  }

  function render(code: string, info: string, givenTitle: string, className: string | undefined): unknown {
    title = givenTitle || undefined;
    const block = highlighter.toHast(code, info);
    if (!block) return undefined;
    block.properties.className = [
      ...new Set([...classesOf(block.properties), ...classesOf({ className: [className ?? ''] })]),
    ];
    return toReact(block);
  }

  return function CodeBlock(props) {
    const { children, language, className, metastring, title: titleProp, showLineNumbers, ...others } = props;
    const [code, givenTitle] = [children, titleProp].map(textOf);
    const info = infoOf(props, settings.defaultLanguage);
    const isOurs = code !== undefined && givenTitle !== undefined && Object.values(others).every((value) => !value);
    const block = useMemo(
      () => (isOurs ? render(code, info, givenTitle, className) : undefined),
      [isOurs, code, info, givenTitle, className],
    );
    return block ?? createElement(Host, props);
  };
}
