import { readText } from '../io/input.js';
import { count, Failure, report, say } from '../io/messages.js';
import { withProgress } from '../io/progress.js';
import { findFiles } from './files.js';
import { parseMarkdown } from './parse.js';
import { findProblems, formatProblem, type Problem } from './problems.js';
import { encodingOf, loadHighlighter, type SettingsFlags } from './settings.js';

interface CheckFlags extends SettingsFlags {
  readonly json?: true;
  readonly inlineCode?: true;
}

interface Result {
  files: number;
  blocks: number;
  readonly problems: Problem[];
  /** A message for each file that could not be checked. */
  readonly errors: string[];
}

function summary({ files, blocks, problems, errors }: Result): string {
  const kinds = new Map<string, number>();
  for (const { code } of problems) kinds.set(code, (kinds.get(code) ?? 0) + 1);
  const byKind = [...kinds].map(([code, number]) => `${number} ${code}`).join(', ');
  const found = problems.length > 0 ? `${count(problems.length, 'problem')} (${byKind})` : 'no problems';
  const unread = errors.length > 0 ? ` ${count(errors.length, 'file')} could not be checked.` : '';
  return `Checked ${count(blocks, 'code block')} in ${count(files, 'file')}: ${found}.${unread}`;
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const highlighter = await loadHighlighter(flags, {}, flags.inlineCode ? { inlineCode: true } : {});
  const encoding = encodingOf(flags);
  const { files, failures } = findFiles(paths, ['.md', '.markdown', '.mdx']);
  const result: Result = { files: 0, blocks: 0, problems: [], errors: [] };
  function fail(failure: Failure): void {
    result.errors.push(failure.message);
    report(failure);
  }
  failures.forEach(fail);
  for (const [index, file] of files.entries()) {
    try {
      const { blocks, problems } = await withProgress(index, files, async () => {
        const source = await readText(file, encoding);
        return findProblems(parseMarkdown(source, file), source, file, highlighter);
      });
      result.files++;
      result.blocks += blocks;
      for (const problem of problems) {
        process.exitCode = 1;
        result.problems.push(problem);
        if (!flags.json) say(formatProblem(problem));
      }
    } catch (error) {
      fail(error instanceof Failure ? error : Failure.ofFile(file, error));
    }
  }
  if (flags.json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else say(summary(result));
}
