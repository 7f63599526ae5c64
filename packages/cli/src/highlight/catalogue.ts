// -L and -H: what there is, and the options of each.

import { fullKit } from '@fencelight/api/kits/full';
import {
  COMMON_OPTIONS,
  describeLexer,
  didYouMean,
  type OptionDeclaration,
  type OptionDeclarations,
  quote,
} from '@fencelight/core';
import { getAllFormatters, getFormatterByName } from '@fencelight/formatters';
import { getAllThemes } from '@fencelight/themes';
import { Failure } from '../io/messages.js';

interface Entry {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly filenames?: readonly string[];
  readonly mimetypes?: readonly string[];
  readonly doc?: string;
}

const { registry } = fullKit;

const ENTRIES: Record<string, () => Entry[]> = {
  lexer: () =>
    registry.lexers().map(({ name, aliases, filenames, mimetypes }) => ({ name, aliases, filenames, mimetypes })),
  formatter: () => getAllFormatters().map(({ name, aliases, filenames }) => ({ name, aliases, filenames, doc: name })),
  filter: () => registry.filters().map(({ name, description }) => ({ name, doc: description })),
  style: () =>
    getAllThemes().map(({ name, dark, credit }) => ({
      name,
      doc: `${dark ? 'Dark' : 'Light'}. ${credit ?? ''}`.trim(),
    })),
};

const DESCRIBED: Record<string, (name: string) => Entry & { options: OptionDeclarations }> = {
  lexer(alias) {
    const { name, aliases, filenames, mimetypes, declarations } = describeLexer(registry.getByName(alias));
    return { name, aliases, filenames, mimetypes, options: { ...declarations, ...COMMON_OPTIONS } };
  },
  formatter(alias) {
    const { name, aliases, filenames, declarations } = getFormatterByName(alias);
    return { name, aliases, filenames, options: declarations };
  },
  filter(alias) {
    const { name, description, declarations } = registry.getFilter(alias);
    return { name, doc: description, options: declarations };
  },
};

function readKind(word: string, kinds: object, flag: string): string {
  const kind = word.replace(/s$/, '').replace(/^theme$/, 'style');
  if (Object.hasOwn(kinds, kind)) return kind;
  const names = Object.keys(kinds);
  throw Failure.ofUsage(`${flag} takes ${names.join(', ')}, not ${quote(word)}.${didYouMean(kind, names)}`);
}

const namesOf = ({ name, aliases = [name] }: Entry): string => aliases.join(', ');

/** pygmentize's layout, which completion scripts read. */
function section(kind: string, entries: Entry[]): string {
  const heading = `${kind[0].toUpperCase()}${kind.slice(1)}s:`;
  const items = entries.map((entry) => {
    const files = entry.filenames?.length ? ` (filenames ${entry.filenames.join(', ')})` : '';
    return `* ${namesOf(entry)}:\n    ${entry.doc ?? entry.name}${files}\n`;
  });
  return `${heading}\n${'~'.repeat(heading.length)}\n${items.join('')}`;
}

export function list(words: readonly string[], asJson: boolean): string {
  const kinds = words.length > 0 ? words.map((word) => readKind(word, ENTRIES, '-L')) : Object.keys(ENTRIES);
  const sorted = (kind: string): Entry[] => ENTRIES[kind]().sort((a, b) => (namesOf(a) < namesOf(b) ? -1 : 1));
  if (!asJson) return kinds.map((kind) => section(kind, sorted(kind))).join('\n');
  const byName = (kind: string): object => Object.fromEntries(sorted(kind).map(({ name, ...rest }) => [name, rest]));
  return `${JSON.stringify(Object.fromEntries(kinds.map((kind) => [`${kind}s`, byName(kind)])))}\n`;
}

function describeOption([name, declaration]: [string, OptionDeclaration]): string {
  const kind = declaration.type === 'choice' ? declaration.choices.join('|') : declaration.type;
  const usual = declaration.type === 'language' ? declaration.default?.aliases[0] : declaration.default;
  const byDefault = usual === undefined ? '' : `, default ${JSON.stringify(usual)}`;
  return `  ${name} (${kind}${byDefault})\n      ${declaration.description}`;
}

export function describe(word: string, alias: string): string {
  const kind = readKind(word, DESCRIBED, '-H');
  const { name, doc, aliases, filenames, mimetypes, options } = DESCRIBED[kind](alias);
  const facts = Object.entries({ Names: aliases, Files: filenames, 'MIME types': mimetypes }).flatMap(
    ([label, values]) => (values?.length ? `${label}: ${values.join(', ')}` : []),
  );
  const described = Object.entries(options).map(describeOption);
  const lines = [`Help on the ${name} ${kind}:`, '', ...(doc ? [doc] : facts), ''];
  return `${[...lines, described.length > 0 ? 'Options:' : 'It has no options.', ...described].join('\n')}\n`;
}
