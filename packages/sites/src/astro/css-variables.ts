// Astro's theme "css-variables" leaves the colours to the site's `--astro-code-*` properties. Our themes hold only
// plain colours, so each property has a fallback of its own, which the theme uses and the stylesheet then widens.
import { defineTheme, type Theme } from '@fencelight/themes';

const FALLBACKS = {
  comment: '#7a8291',
  keyword: '#c2497d',
  string: '#2f8f5b',
  'string-expression': '#2f8f5c',
  function: '#8a63d2',
  constant: '#2f7fd1',
  parameter: '#b8702a',
  punctuation: '#7a8292',
};

export function variablesTheme(): Theme {
  const { comment, keyword, string, 'string-expression': quoted, constant, parameter, punctuation } = FALLBACKS;
  return defineTheme({
    name: 'css-variables',
    transparent: true,
    styles: {
      Comment: comment,
      Keyword: keyword,
      'Keyword.Constant': constant,
      Operator: keyword,
      String: quoted,
      'String.Other': string,
      Number: constant,
      'Name.Attribute': FALLBACKS.function,
      'Name.Builtin': constant,
      'Name.Class': FALLBACKS.function,
      'Name.Constant': constant,
      'Name.Decorator': FALLBACKS.function,
      'Name.Function': FALLBACKS.function,
      'Name.Parameter': parameter,
      'Name.Tag': quoted,
      Punctuation: punctuation,
      'Generic.Deleted': '#e5534b',
      'Generic.Emph': 'italic',
      'Generic.Heading': 'bold',
      'Generic.Inserted': '#22a14c',
      'Generic.Strong': 'bold',
      'Generic.Subheading': 'bold',
    },
  });
}

/** The stylesheet of `variablesTheme`, with the site's properties before the fallbacks. */
export function withVariables(css: string): string {
  const block = 'background: var(--astro-code-background); color: var(--astro-code-foreground)';
  return Object.entries(FALLBACKS).reduce(
    (text, [name, color]) => text.replaceAll(color, `var(--astro-code-token-${name}, ${color})`),
    css.replaceAll('background: none; color: inherit', block),
  );
}
