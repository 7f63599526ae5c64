import { fullKit } from '@fencelight/api/kits/full';
import { defineTheme, mix, type Theme } from '@fencelight/themes';
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { PRISM_NAMES, PRISM_NAMES_IN } from './types.js';

extend([names as unknown as Parameters<typeof extend>[0][number]]);

interface PrismStyle {
  readonly color?: string;
  readonly background?: string;
  readonly backgroundColor?: string;
  readonly opacity?: number | string;
  readonly fontStyle?: string;
  readonly fontWeight?: number | string;
  readonly textDecoration?: string;
  readonly textDecorationLine?: string;
}

/** A theme of prism-react-renderer. */
export interface PrismTheme {
  readonly plain: PrismStyle;
  readonly styles: readonly {
    readonly types: readonly string[];
    readonly style: PrismStyle;
    readonly languages?: readonly string[];
  }[];
}

const aliasOf = (language: string): string =>
  language === 'markup' ? 'html' : (fullKit.registry.findByName(language)?.aliases[0] ?? language);

/** An inner name's style goes over an outer one's, and a later entry over an earlier. */
function styleOf({ styles }: PrismTheme, prismNames: string, language?: string): PrismStyle {
  const applying = styles.filter(({ languages }) => !languages || languages.some((each) => aliasOf(each) === language));
  const found = prismNames.split(' ').flatMap((name) => applying.filter(({ types }) => types.includes(name)));
  return Object.assign({}, ...found.map(({ style }) => style));
}

/** A CSS colour as it shows on `base`. Undefined for one that only a browser can work out, such as a variable. */
function solid(color: string | undefined, base: string, opacity = 1): string | undefined {
  const parsed = colord(color ?? '');
  return parsed.isValid() ? mix(base, parsed.alpha(1).toHex(), parsed.alpha() * opacity) : undefined;
}

/** The colours of a theme that cannot be read. */
export function unreadColors({ plain, styles }: PrismTheme): string[] {
  const colors = [plain, ...styles.map(({ style }) => style)].flatMap((each) => [each.color, each.backgroundColor]);
  return colors.filter((color): color is string => !!color && color !== 'inherit' && !colord(color).isValid());
}

/** A theme that gives each of our token types the style that Prism's token had. `page` is the colour behind blocks. */
export function prismTheme(prism: PrismTheme, name: string, page: string): Theme {
  const background = solid(prism.plain.backgroundColor ?? prism.plain.background, page) ?? page;
  const foreground = solid(prism.plain.color, background) ?? (colord(background).isDark() ? '#e3e3e3' : '#1c1e21');

  function styleString(style: PrismStyle): string {
    const opacity = Number(style.opacity ?? 1);
    const color = solid(style.color, background, opacity) ?? (opacity < 1 && solid(foreground, background, opacity));
    const behind = solid(style.backgroundColor, background);
    const words = [
      'noinherit',
      color,
      behind && `bg:${behind}`,
      (style.fontWeight === 'bold' || Number(style.fontWeight) >= 600) && 'bold',
      style.fontStyle === 'italic' && 'italic',
      (style.textDecorationLine ?? style.textDecoration)?.includes('underline') && 'underline',
    ];
    return words.filter(Boolean).join(' ');
  }

  const stylesIn = (language?: string): [string, string][] =>
    Object.entries({ ...PRISM_NAMES, ...PRISM_NAMES_IN[language ?? ''] }).map(([type, prismNames]) => [
      type,
      styleString(styleOf(prism, prismNames, language)),
    ]);
  const styles = Object.fromEntries(stylesIn());
  const named = prism.styles.flatMap(({ languages = [] }) => languages.map(aliasOf));
  const languages = [...new Set([...Object.keys(PRISM_NAMES_IN), ...named])].map((language) => [
    language,
    Object.fromEntries(stylesIn(language).filter(([type, style]) => style !== styles[type])),
  ]);
  return defineTheme({ name, background, foreground, styles, languages: Object.fromEntries(languages) });
}
