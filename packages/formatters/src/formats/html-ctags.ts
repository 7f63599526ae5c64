// Links from names to their definitions, by a file of ctags.

const LINE = /^(\d+)(?:;"|$)|\tline:(\d+)/;

function placesOf(ctags: string): Map<string, { file: string; line: string }> {
  const places = new Map();
  for (const row of ctags.split(/\r?\n/)) {
    const [name, file, ...rest] = row.split('\t');
    const [, address, field] = LINE.exec(rest.join('\t')) ?? [];
    const line = address ?? field;
    if (line && !places.has(name)) places.set(name, { file, line });
  }
  return places;
}

/** Gives a name's URL: `urlFormat` with the file that defines it, and the anchor of that line. */
export function definitionLinks(
  ctags: string,
  urlFormat: string,
  anchor: string,
): (name: string) => string | undefined {
  const places = placesOf(ctags);
  return (name) => {
    const place = places.get(name);
    if (!place) return undefined;
    const steps = place.file.split(/[/\\]/).map(encodeURIComponent);
    const file = steps.pop() as string;
    const dot = file.lastIndexOf('.') > 0 ? file.lastIndexOf('.') : file.length;
    const parts: Record<string, string> = {
      path: steps.map((step) => `${step}/`).join(''),
      fname: file.slice(0, dot),
      fext: file.slice(dot),
    };
    return `${urlFormat.replace(/%\((path|fname|fext)\)s/g, (_, part) => parts[part])}#${anchor}-${place.line}`;
  };
}
