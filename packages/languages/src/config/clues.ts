import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

export const analyseYaml: Analyser = (text) =>
  weigh(text, [
    [3, /^[\w.-]+:\n(- )?[\w.-]+:( [^\n;]*[^\n;,{(])?$|^- [a-z][\w-]*: \S|^[\w-]+: [|>]-?$|^[a-z][\w-]*:\n- /gm],
    [1, /^[a-z_][\w.-]*: [^\n;]*[^\n;,{(]$|^---$/gm],
    [3, /^(# \n|---\n|%YAML.*\n)*(- )?[a-z][\w-]*:( .*[^,;\n])?\n(- )?[\w-]+:\s/g],
    [-3, /[;{]$|^(def|class|import) /gm],
  ]);

export const analyseToml: Analyser = (text) =>
  weigh(text, [
    [5, /^\[\[?[a-z][\w."-]*\]\]?\n(# \n)*[\w.-]+ = (["'[{\d]|true|false)/gm],
    [1, /^[\w.-]+ = (["[].*[^;\n]|true|false)$/gm],
  ]);

export const analyseIni: Analyser = (text) =>
  weigh(text, [
    [5, /^\[[\w .:"-]+\]\n([#;] \n)*[\w.-]+(=| = (?!true|false)[a-z/])/gim],
    [1, /^[\w.-]+=[^\n{(]*$|^; /gm],
  ]);

export const analyseProperties: Analyser = (text) =>
  weigh(text, [[4, /^[a-z]\w*(\.[\w-]+)+(=[^\n(;]*$| = [a-z]+ [a-z])/gim]]);

export const analyseDotenv: Analyser = (text) => weigh(text, [[3, /^[A-Z][A-Z\d_]+=[^\n$(]*$/gm]]);

export const analyseHcl: Analyser = (text) =>
  weigh(text, [
    [9, /^(resource|data|variable|output|provider|module|backend)( "[\w-]+")+ \{|^(terraform|locals) \{/gm],
    [3, /^\w+( "[^"\n]*")* \{\n\w+ = .*[^;\n]$|[ {](var|local|each)\.\w/gm],
  ]);

export const analyseNginx: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /^(location [=~^/@].*|server|upstream \S+|http) ?\{$|^(listen|server_name|proxy_\w+|ssl_\w+|add_header|try_files|\w+_log) [^=\n]*;/gm,
    ],
    [2, /^[a-z]+_\w+ [^\s=(]+ [^=(\n]*;$|\s(on|off);$/gm],
  ]);

export const analyseGitignore: Analyser = (text) => weigh(text, [[2, /^!?\*\*?[./][\w./*-]+$|^\.\w+\/$/gm]]);

export const analysePrisma: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^(datasource|generator) \w+ \{|^model \w+ \{\n\w+ [A-Z]| @(id\b|default\(|relation\(|db\.)|^@@(index|unique|map|id)\(/gm,
    ],
  ]);

export const analyseJsonnet: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /\bimport(str)? ['"].*\.(lib|j)sonnet['"]|\bstd\.(objectFields|manifest\w+|extVar|length|join)\(|\w\+::? [{[]|: \|\|\|$/gm,
    ],
    [3, /^local \w+(\(.*\))? = .*;$|^\w+:: .*[,{]$/gm],
  ]);

export const analyseApacheconf: Analyser = (text) =>
  weigh(text, [
    [
      10,
      /^<(VirtualHost|Directory|IfModule|Location|Files)(Match)? [^=\n]*>|^(Rewrite(Engine|Cond|Rule)|Server(Name|Alias)|DocumentRoot|AllowOverride|ProxyPass|LoadModule|ErrorDocument) [^=]/gm,
    ],
  ]);

export const analyseSystemd: Analyser = (text) =>
  weighDialect(text, analyseIni, [[9, /^\[(Unit|Service|Install|Timer|Socket)\]$|^(ExecStart|WantedBy)=/gm]]);

export const analyseSshConfig: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^Host [^\s:=].*\n[A-Z]\w+ |^(HostName|IdentityFile|Proxy(Jump|Command)|PermitRootLogin|\w+Authentication) [^\s=]/gm,
    ],
  ]);

export const analyseCaddyfile: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^(reverse_proxy|php_fastcgi|handle_path|redir) [^=\n]*[^;\n]$|^file_server( browse| \{)?$|^root \* |^encode (gzip|zstd)/gm,
    ],
  ]);

export const analyseBicep: Analyser = (text) =>
  weigh(text, [
    [
      10,
      /^(resource|module) \w+ '[^'\n]+' (existing )?= |^(param|output) \w+ (string|int|bool|object|array)\b|^targetScope = '/gm,
    ],
  ]);

export const analyseCue: Analyser = (text) =>
  weigh(text, [
    [8, /^#[A-Z]\w*: [{"a-z].*[{"]$|: #[A-Z]\w* & |\| \*["\dtf]|: (string|int|number) & [<>=!]|\[\.\.\.(string|#)/gm],
  ]);

export const analysePuppet: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^[a-z][\w:]* \{ ['"$].*:$|^ensure => \w|^(class|define) \w+(::\w+)+ [({]|=> [A-Z]\w+\['|^type [A-Z]\w*::\w+.* = /gm,
    ],
  ]);

export const analyseCrontab: Analyser = (text) =>
  weigh(text, [
    [14, /^([\d*][\d*,/-]* ){3}[\w,-]*\*?[\w*,/-]* [\w*,/-]+ [a-z]* ?[/~$]\w|^@(reboot|hourly|daily|weekly) \S/gm],
  ]);

export const analyseKdl: Analyser = (text) => weigh(text, [[12, /^[\w-]+ .*[ =]#(true|false|null)\b|^\/-[\w-]+ /gm]]);
