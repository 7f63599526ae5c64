// What is used of Expressive Code's plugin API. Its own types would make it a dependency.
import type { TextMateTheme } from '@fencelight/textmate';
import type { Parents } from 'hast';

export interface Annotation {
  readonly inlineRange?: { columnStart: number; columnEnd: number } | undefined;
  render(options: { nodesToTransform: Parents[] }): Parents[];
}

export interface Line {
  readonly text: string;
  addAnnotation(annotation: Annotation): void;
  editText(start: undefined, end: undefined, text: string): unknown;
}

export interface CodeBlock {
  readonly code: string;
  language: string;
  meta: string;
  readonly props: object;
  readonly parentDocument?: { readonly sourceFilePath?: string | undefined } | undefined;
  getLines(): readonly Line[];
  insertLine(index: number, text: string): Line;
  deleteLine(index: number): void;
}

/** One of the site's themes, with the colours that Expressive Code has adjusted for contrast. */
export interface Variant {
  readonly theme: Pick<TextMateTheme, 'name' | 'type' | 'fg' | 'bg'> & { readonly settings: readonly object[] };
}

export interface Context {
  readonly codeBlock: CodeBlock;
  readonly styleVariants: readonly Variant[];
  readonly config: {
    readonly plugins: readonly { readonly name: string }[];
    readonly logger: { warn(message: string): void };
  };
}

/** An entry for Expressive Code's `plugins`. */
export interface ExpressiveCodePlugin {
  name: string;
  hooks: Record<'preprocessLanguage' | 'performSyntaxAnalysis', (context: Context) => void>;
}
