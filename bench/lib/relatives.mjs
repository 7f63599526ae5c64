/** Languages near enough that one's lexer gives a fair picture of the other, and a snippet is often valid in both. */
const FAMILIES = [
  'javascript jsx typescript tsx angular-ts',
  'c cpp objective-c objective-c++',
  'css scss sass less',
  'html xml vue svelte astro angular-html',
  'html html+jinja html+liquid html+erb html+php handlebars go-html-template blade',
  'php html+php blade',
  'json jsonc',
  'ini toml properties dotenv',
  'bash console',
  'powershell pwsh-session',
  'python pycon pytb',
  'julia jlcon',
  'matlab octave',
  'fortran fortranfixed',
  'markdown mdx',
  'sql postgresql mysql sqlite sqlite3 psql tsql',
].map((family) => family.split(' '));

export const areRelatives = (a, b) => a === b || FAMILIES.some((family) => family.includes(a) && family.includes(b));
