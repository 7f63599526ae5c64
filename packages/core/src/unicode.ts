/**
 * A RegExp in Unicode mode, made at its first use. A literal with a class such as `\p{L}` takes a millisecond or more
 * as soon as its file is parsed.
 */
export function unicodeRegExp(source: string, flags = ''): () => RegExp {
  let made: RegExp | undefined;
  return () => {
    made ??= new RegExp(source, `${flags}u`);
    return made;
  };
}
