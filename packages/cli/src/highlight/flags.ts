import { Failure } from '../io/messages.js';

/** pygmentize's flags, by their letters. */
export interface Flags {
  readonly l?: string;
  readonly g?: true;
  readonly f?: string;
  readonly o?: string;
  readonly O?: string[];
  readonly P?: string[];
  readonly F?: string[];
  readonly x?: true;
  readonly s?: true;
  readonly S?: string;
  readonly a?: string;
  readonly L?: true | string[];
  readonly H?: string[];
  readonly N?: string;
  readonly C?: true;
  readonly encoding?: string;
  readonly json?: true;
  readonly textmate?: true;
}

/** Throws for flags that make no sense together. */
export function checkFlags(file: string | undefined, flags: Flags): void {
  const mode = (['S', 'L', 'H', 'N', 'C'] as const).find((name) => flags[name] !== undefined);
  const faults: [unknown, string][] = [
    [mode && mode !== 'C' && file !== undefined, `-${mode} takes no input file.`],
    [flags.a !== undefined && mode !== 'S', '-a goes with -S.'],
    [flags.json && mode !== 'L', '--json goes with -L, or with "fencelight check".'],
    [mode === 'S' && !flags.f && !flags.o, '-S needs a format: add -f html or -f latex.'],
    [flags.H && flags.H.length !== 2, '-H takes a kind and a name, as in -H lexer php.'],
    [flags.s && file !== undefined && file !== '-', '-s reads standard input, not a file.'],
    [flags.s && !flags.l, '-s needs a language: add -l.'],
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw Failure.ofUsage(fault[1]);
}
