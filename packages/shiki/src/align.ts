/** A line of the code that transformers were given. */
export interface SourceLine {
  readonly offset: number;
  /** Its index among the lines that are shown; undefined if it has been taken out. */
  readonly shown: number | undefined;
}

const isShownAs = (source: string, shown: string | undefined): boolean =>
  source === shown || (shown !== undefined && shown.trim() !== '' && source.startsWith(shown));

/**
 * Twoslash finds its places in the code as it left it, but a notation or a title comment may have gone since, and
 * with it a line. Undefined where more has changed than that.
 */
export function alignLines(source: string, shown: string[]): SourceLine[] | undefined {
  let offset = 0;
  let next = 0;
  const lines = source.split('\n').map((line) => {
    const found = { offset, shown: isShownAs(line, shown[next]) ? next++ : undefined };
    offset += line.length + 1;
    return found;
  });
  return next === shown.length ? lines : undefined;
}
