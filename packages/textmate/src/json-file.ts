import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decode, NotFoundError, OptionError } from '@fencelight/core';

const COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const TRAILING_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g;

/** Blanks keep the positions in a syntax error true. */
const blankOut = (found: string, string?: string): string => string ?? found.replace(/[^\r\n]/g, ' ');

export const isPath = (value: unknown): value is string | URL => typeof value === 'string' || value instanceof URL;

export const toPath = (path: string | URL): string => (typeof path === 'string' ? path : fileURLToPath(path));

/** Reads JSON as VS Code does, with comments and trailing commas. `kind` is for messages. */
export function readJsonFile(kind: 'grammar' | 'theme', path: string): unknown {
  let text: string;
  try {
    text = decode(readFileSync(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file' : message;
    throw new NotFoundError(`The ${kind} ${path} cannot be read: ${reason}.`, { cause });
  }
  if (text.trimStart().startsWith('<')) {
    throw new OptionError(`The ${kind} ${path} is a property list in XML. Convert it to JSON.`);
  }
  try {
    return JSON.parse(text.replace(COMMENT, blankOut).replace(TRAILING_COMMA, blankOut));
  } catch (cause) {
    throw new OptionError(`The ${kind} ${path} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

/** What `import()` gives stands for its default export. */
export function unwrapModule(value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'default' in value ? value.default : value;
}
