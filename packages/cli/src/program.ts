// The flags. Each action loads its own code, so that no command waits for another's.
import { version } from '@fencelight/api/version';
import { Command, Option } from 'commander';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const TEXTMATE = "also know Shiki's and starry-night's languages; needs their packages";
const SETTINGS = "the plugins' settings, as JSON or as a module's default export";
const ENCODING = 'what the input was saved as, such as windows-1250 or shift_jis';
const INENCODING = 'the same as --encoding';
const MODES = ['S', 'L', 'N', 'C', 'H'];

/** A flag that prints something in place of highlighting. */
function mode(flags: string, description: string): Option {
  const others = MODES.filter((name) => name !== flags[1]);
  return new Option(flags, description).conflicts([...others, 'l', 'g', 's']).helpGroup('In place of highlighting:');
}

export const program: Command = new Command('fencelight')
  .description('Highlight a file as pygmentize does, or render and check Markdown.')
  .usage('[options] [file]\n       fencelight render|check [options] <paths...>')
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'fencelight:')) })
  .enablePositionalOptions()
  .argument('[file]', 'the input; standard input if left out or -')
  .option('-l <lexer>', "the language, such as php or 'php(startinline=True)'; by default from the file's name")
  .addOption(new Option('-g', 'guess the language from the name and the text, or else pass it as text').conflicts('l'))
  .option('-f <formatter>', "the format; by default from the output's name, or else colours on a terminal")
  .option('-o <file>', 'where to write; standard output if left out or -')
  .option('-O <name=value,...>', 'options for the lexer and the formatter', collect)
  .option('-P <name=value>', 'one option, whose value may hold commas', collect)
  .option('-F <filter[:name=value,...]>', 'add a filter', collect)
  .option('-x', 'let -l and -f name a module to run, as file.js or file.js:export')
  .addOption(new Option('-s', 'highlight each line of standard input as it comes; needs -l').conflicts('o'))
  .option('--encoding <name>', ENCODING)
  .option('-v', "print an error's stack trace")
  .option('--textmate', TEXTMATE)
  .addOption(mode('-S <theme>', "print a theme's stylesheet, for -f html or -f latex"))
  .addOption(new Option('-a <selector>', 'with -S: what the rules go under').helpGroup('In place of highlighting:'))
  .addOption(mode('-L [kinds...]', 'list lexers, formatters, filters or styles'))
  .addOption(new Option('--json', 'with -L: as JSON').helpGroup('In place of highlighting:'))
  .addOption(mode('-H <kind-and-name...>', 'describe a lexer, formatter or filter, as in -H lexer php'))
  .addOption(mode('-N <filename>', "print the language for a file's name"))
  .addOption(mode('-C', 'print the language that standard input seems to be in'))
  .version(`fencelight ${version}`, '-V, --version', 'print the version')
  .helpOption('-h, --help', 'print this help')
  .action(async (file, flags, { args }: Command) => {
    if (args.length > 1) program.error('error: Give one file, or one of the commands render and check.');
    if (process.argv.length === 2 && process.stdin.isTTY) program.help();
    await (await import('./highlight/run.js')).run(file, flags);
  });

program
  .command('render')
  .description('turn Markdown into styled pages that need no other file')
  .argument('<paths...>', 'files, or folders to search for .md and .markdown')
  .option('-d, --out-dir <folder>', 'where the pages go', 'fencelight-pages')
  .addOption(new Option('-o, --out <file>', 'where a single page goes; - for standard output').conflicts('outDir'))
  .option('--theme <theme>', "a theme's name, or a VS Code theme's .json file")
  .option('--dark-theme <theme>', 'the same, for dark mode')
  .option('--strict', 'write no page that has a problem, and exit with 1')
  .option('--settings <file>', SETTINGS)
  .option('--encoding <name>', ENCODING)
  .option('-O <inencoding=name>', INENCODING, collect)
  .option('--no-inline-code', 'leave `code{:js}` as it is')
  .option('--no-html', 'show raw HTML as text, and let the page run no script of the document')
  .option('--textmate', TEXTMATE)
  .action(async (paths, flags) => (await import('./markdown/render.js')).render(paths, flags));

program
  .command('check')
  .description('report every bad option, unknown language and bad range; exit with 1 if there is one')
  .argument('<paths...>', 'files, or folders to search for .md, .markdown and .mdx')
  .option('--json', 'print the result as JSON')
  .option('--strict', 'also report code that its lexer cannot read')
  .option('--settings <file>', SETTINGS)
  .option('--encoding <name>', ENCODING)
  .option('-O <inencoding=name>', INENCODING, collect)
  .option('--inline-code', 'also check `code{:js}`')
  .option('--textmate', TEXTMATE)
  .action(async (paths, flags) => (await import('./markdown/check.js')).check(paths, flags));

// Set last, so that the subcommands do not inherit it. The action has a better message for this.
program.allowExcessArguments();
