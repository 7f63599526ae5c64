import { readFileSync } from 'node:fs';
import { fenceToHtml, getAllLexers } from 'fencelight';

const SAMPLES = new URL('../../packages/languages/test/samples/', import.meta.url);
const SETTINGS = { notations: false };

/** What most visitors look for comes first, and the rest by name. */
const FIRST = ['typescript', 'python', 'tsx', 'bash', 'go', 'rust', 'html', 'css', 'yaml', 'json', 'java', 'php'];

const rank = ({ aliases }) => (FIRST.includes(aliases[0]) ? FIRST.indexOf(aliases[0]) : FIRST.length);
const isCommon = (option, lexers) => lexers.every(({ options }) => option in options);

function describeOption([name, { type, choices, default: value, description }]) {
  const shown = String(value?.aliases?.[0] ?? value ?? '');
  const takes = choices?.join(' | ') ?? type;
  return { name, takes: shown ? `${takes}, by default ${shown}` : takes, parts: description.split('`') };
}

export default {
  load: () =>
    getAllLexers()
      .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'))
      .map(({ name, aliases, filenames, options }, _, lexers) => ({
        name,
        aliases,
        filenames,
        options: Object.entries(options)
          .filter(([option]) => !isCommon(option, lexers))
          .map(describeOption),
        html: fenceToHtml(readFileSync(new URL(`${aliases[0]}.txt`, SAMPLES), 'utf8').trimEnd(), aliases[0], SETTINGS),
      })),
};
