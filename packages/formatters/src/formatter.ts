import {
  type FilterToken,
  type OptionDeclarations,
  OptionError,
  type OptionInputs,
  type Options,
  type OptionValues,
  quote,
  readOptions,
  tokenClass,
} from '@fencelight/core';
import { resolveTheme, type Style, type Theme } from '@fencelight/themes';

export type Render = (tokens: Iterable<FilterToken>) => string;

interface Described<Declarations extends OptionDeclarations> {
  readonly name: string;
  /** The names that find this formatter. */
  readonly aliases: readonly string[];
  /** Patterns such as `*.html`. */
  readonly filenames?: readonly string[];
  readonly options?: Declarations;
}

/** A token with all that is needed to draw it. */
export interface StyledToken extends FilterToken {
  /** Its CSS class; empty for plain text. */
  readonly className: string;
  readonly style: Style;
}

/** What `defineFormatter` takes: names, any options, and a function from styled tokens to text. */
export interface FormatterDefinition<Declarations extends OptionDeclarations = OptionDeclarations>
  extends Described<Declarations> {
  format(tokens: StyledToken[], options: OptionValues<Declarations>, theme: Theme): string;
}

/** How the built-in formats are written: `prepare` runs once for a choice of options, and checks them. */
interface Format<Declarations extends OptionDeclarations> extends Described<Declarations> {
  prepare(options: OptionValues<Declarations>, theme: Theme): Render;
}

/** An output format with a choice of options. It never changes. */
export interface Formatter<Declarations extends OptionDeclarations = OptionDeclarations> {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly filenames: readonly string[];
  /** The declaration of each option, `style` included. */
  readonly declarations: OptionDeclarations;
  format(tokens: Iterable<FilterToken>): string;
  /** The same format with other options. Throws an `OptionError` for a bad one. */
  withOptions(options: OptionInputs<Declarations> | { readonly style?: Theme | string }): Formatter<Declarations>;
}

const STYLE = { type: 'string', default: 'default', description: 'The theme.' } as const;

export function defineFormat<const Declarations extends OptionDeclarations = Record<never, never>>(
  format: Format<Declarations>,
): Formatter<Declarations> {
  const { name, aliases, filenames = [] } = format;
  const declarations = { ...format.options, style: STYLE };
  function prepare({ style, colorscheme, ...given }: Options): Render {
    // No declaration describes a theme or a table, so these two are taken out or flattened first.
    const isTable = typeof colorscheme === 'object' && colorscheme !== null && !Array.isArray(colorscheme);
    const scheme = isTable ? Object.entries(colorscheme).map((entry) => entry.join('=')) : colorscheme;
    const options = readOptions(
      `The ${name} formatter`,
      declarations,
      scheme === undefined ? given : { ...given, colorscheme: scheme },
    );
    return format.prepare(
      options as OptionValues<Declarations>,
      resolveTheme((style as Theme | string) ?? STYLE.default),
    );
  }
  function configure(given: Options, render?: Render): Formatter<Declarations> {
    return {
      name,
      aliases,
      filenames,
      declarations,
      format(tokens) {
        // The defaults are prepared on first use, so that importing costs nothing.
        render ??= prepare(given);
        return render(tokens);
      },
      withOptions(more) {
        if (typeof more !== 'object') throw new OptionError(`The options must be an object, not ${quote(more)}.`);
        const all = { ...given, ...more };
        return configure(all, prepare(all));
      },
    };
  }
  return configure({});
}

/** Makes an output format. Give it to `highlight` or `format`, or to `registerFormatter` to use it by name. */
export function defineFormatter<const Declarations extends OptionDeclarations = Record<never, never>>(
  definition: FormatterDefinition<Declarations>,
): Formatter<Declarations> {
  const { name, aliases } = definition;
  if (typeof name !== 'string' || !Array.isArray(aliases) || typeof definition.format !== 'function') {
    throw new TypeError('A formatter needs a name, aliases and a format function.');
  }
  return defineFormat({
    ...definition,
    prepare: (options, theme) => (tokens) => {
      const styled = Array.from(tokens, ({ type, value }) => ({
        type,
        value,
        className: tokenClass(type),
        style: theme.style(type),
      }));
      return definition.format(styled, options, theme);
    },
  });
}
