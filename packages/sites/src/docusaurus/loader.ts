// A loader that follows Docusaurus's own for MDX, which gives a rehype plugin no way to reach the bundler.

interface Context {
  readonly resourcePath: string;
  getOptions(): { importsOf(page: string): readonly string[] };
  addDependency(file: string): void;
}

/** Tells the bundler of the files that a page has taken code from, for its watcher and its cache. */
export default function addImports(this: Context, compiled: string): string {
  for (const file of this.getOptions().importsOf(this.resourcePath)) this.addDependency(file);
  return compiled;
}
