import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fencelight-'));
const source = join(scratch, 'source');
const bin = (name) => JSON.stringify(join(root, 'node_modules/.bin', name));
// npm's variables from the test run would point the installs back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_ENV)/i.test(name)),
);

function run(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`);
  }
}

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => (exports[path].default ?? exports[path]).endsWith('.js'))
  .map((path) => `fencelight${path.slice(1)}`);
/** The entries that import an optional peer, which an empty project lacks. */
const NEEDS_A_PEER = /^fencelight\/(textmate|react)\b/;

const PROGRAM = `
import { fenceToHtml, type Settings } from 'fencelight';
import { php } from 'fencelight/languages';
import rehypeFencelight from 'fencelight/rehype';
import { unified } from 'unified';

const settings: Settings = { languages: [php.withOptions({ startinline: true })] };
unified().use(rehypeFencelight, settings);
// @ts-expect-error: options are typed from their declarations
export const mistyped = () => php.withOptions({ startinlin: true });
console.log(fenceToHtml('echo 1;', 'php(startinline=True)', settings));
`;

let tarball = '';

beforeAll(() => {
  // The git install needs a commit, and this one holds the working tree as it is.
  for (const file of run('git ls-files --cached --others --exclude-standard', root).trim().split('\n')) {
    if (!existsSync(join(root, file))) continue;
    mkdirSync(dirname(join(source, file)), { recursive: true });
    cpSync(join(root, file), join(source, file));
  }
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm test',
    source,
  );
  const [{ filename }] = JSON.parse(
    run(`npm pack --json --ignore-scripts --pack-destination ${JSON.stringify(scratch)}`, root),
  );
  tarball = join(scratch, filename);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each([
  ['the packed tarball', 'packed', () => tarball],
  ['a git URL', 'git', () => `git+${pathToFileURL(source)}`],
])('an empty project installs %s and highlights a fence, with types', { timeout: 600_000 }, (_, name, specifier) => {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'main.ts'), PROGRAM);
  writeFileSync(
    join(project, 'entries.js'),
    entries
      .filter((entry) => !NEEDS_A_PEER.test(entry))
      .map((entry) => `import '${entry}';\n`)
      .join(''),
  );
  run(`npm install --prefer-offline --no-audit ${JSON.stringify(specifier())}`, project);
  run(`${bin('tsc')} --strict --module nodenext --target es2023 main.ts`, project);
  expect(run('node main.js', project)).toContain('<span class="k">echo</span>');
  expect(run('node entries.js', project)).toBe('');
  const dist = join(project, 'node_modules/fencelight/dist');
  for (const map of ['rehype.d.ts.map', 'core.chunk.js.map']) {
    const { sources } = JSON.parse(readFileSync(join(dist, map), 'utf8'));
    expect(sources.filter((path) => existsSync(join(dist, path)))).toEqual(sources);
  }
  expect(run('npx --no-install fencelight -N a.py', project).trim()).toBe('python');
  expect(readFileSync(run(`node -p "require.resolve('fencelight/style.css')"`, project).trim(), 'utf8')).toContain(
    '.highlight',
  );
});

test('publint and @arethetypeswrong/cli are content', () => {
  expect(run(`${bin('publint')} run ${JSON.stringify(tarball)} --strict --level warning`, root)).toContain('All good');
  const paths = entries.map((entry) => entry.replace('fencelight', '.')).join(' ');
  expect(
    run(
      `${bin('attw')} ${JSON.stringify(tarball)} --profile esm-only --no-definitely-typed --entrypoints ${paths}`,
      root,
    ),
  ).toContain('node16 (from ESM)');
});
