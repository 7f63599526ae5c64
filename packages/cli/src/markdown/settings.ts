import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import { GivenOptions } from '../highlight/options.js';
import { readText } from '../io/input.js';
import { Failure } from '../io/messages.js';

/** The flags that `render` and `check` share. */
export interface SettingsFlags {
  readonly settings?: string;
  readonly encoding?: string;
  readonly O?: string[];
  readonly strict?: true;
  readonly textmate?: true;
}

/** The encoding of the Markdown files, which is all that -O can give here. */
export function encodingOf({ encoding, O }: SettingsFlags): string | undefined {
  const options = new GivenOptions({ encoding, O });
  options.warnOfUnused();
  return options.encoding;
}

async function readSettingsFile(path: string): Promise<Settings> {
  const json = /\.[cm]?[jt]s$/.test(path) ? undefined : await readText(path, 'guess', 'Save it as UTF-8.');
  try {
    statSync(path);
    const settings = json === undefined ? (await import(pathToFileURL(resolve(path)).href)).default : JSON.parse(json);
    if (typeof settings === 'object' && settings !== null && !Array.isArray(settings)) return settings;
    throw new Error(`It must ${json === undefined ? 'have as its default export' : 'hold'} an object of settings.`);
  } catch (error) {
    const isBadJson = json !== undefined && error instanceof SyntaxError;
    throw Failure.ofFile(path, isBadJson ? new Error(`It is not valid JSON: ${error.message}`) : error);
  }
}

/** The file's settings over the command's defaults, and the flags over both. */
export async function loadHighlighter(
  flags: SettingsFlags,
  defaults: Settings,
  forced: Settings,
): Promise<Highlighter> {
  const file = flags.settings === undefined ? {} : await readSettingsFile(flags.settings);
  const settings = { ...defaults, ...file, ...forced, ...(flags.strict && { strict: true }) };
  if (flags.textmate)
    settings.languages = [settings.languages ?? [], (await import('@fencelight/textmate')).textmate()].flat();
  try {
    return new Highlighter(fullKit, settings);
  } catch (error) {
    throw Failure.ofFile(flags.settings ?? 'the settings', error);
  }
}
