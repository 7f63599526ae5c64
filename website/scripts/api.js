// Writes the API reference into pages/api, from the package's declarations. Fails if an export has no comment.
import { fileURLToPath } from 'node:url';
import * as languages from 'fencelight/languages';
import * as themes from 'fencelight/themes';
import { Application, Comment, Converter, ReflectionKind } from 'typedoc';
import { entries } from './entries.js';

const either = (names) => new Intl.ListFormat('en', { type: 'disjunction' }).format(names.map((name) => `\`${name}\``));

const describeLexer = ({ name, aliases }) =>
  `The lexer for ${name}. Put it into the setting \`languages\`, and a fence may say ${either(aliases)}.`;
const describeTheme = ({ name, dark }) =>
  `The ${dark ? 'dark' : 'light'} theme \`${name}\`, for \`stylesheet\`, \`inlineStyles\` or \`extends\`.`;
const described = (entry, describe) => new Map(Object.entries(entry).map(([key, value]) => [key, describe(value)]));

/** Lexers and themes are data, and describe themselves better than a comment that could fall behind. */
const DESCRIPTIONS = {
  'fencelight/languages': described(languages, describeLexer),
  'fencelight/themes': described(themes, describeTheme),
};

const FOR_ITS_EFFECT = 'This entry exports nothing. Import it for what it does to the page.';

const hasComment = (member) =>
  member.variant === 'reference' || member.hasComment() || member.signatures?.some((each) => each.hasComment());

const app = await Application.bootstrapWithPlugins({
  name: 'API reference',
  entryPoints: entries.map(({ types }) => types),
  tsconfig: fileURLToPath(new URL('tsconfig.api.json', import.meta.url)),
  out: fileURLToPath(new URL('../pages/api', import.meta.url)),
  plugin: ['typedoc-plugin-markdown'],
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  maxTypeConversionDepth: 5,
  sortEntryPoints: false,
  validation: { notExported: false },
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  router: 'module',
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
});

app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const [index, module] of project.getChildrenByKind(ReflectionKind.Module).entries()) {
    module.name = entries[index].name;
    if (!module.children) module.comment = new Comment([{ kind: 'text', text: FOR_ITS_EFFECT }]);
    for (const member of module.children ?? []) {
      const text = DESCRIPTIONS[module.name]?.get(member.name);
      if (!text) continue;
      member.comment = new Comment([{ kind: 'text', text: `${text} ` }, ...(member.comment?.summary ?? [])]);
    }
  }
});

const project = await app.convert();
if (!project) throw new Error('TypeDoc could not read the declarations in dist/. Run `npm run build`.');
await app.generateOutputs(project);

const bare = project.children.flatMap(({ name, children = [] }) =>
  children.filter((member) => !hasComment(member)).map((member) => `${name}: ${member.name}`),
);
if (bare.length > 0) throw new Error(`These exports have no comment:\n${bare.join('\n')}`);
