import { type Analyser, weigh, weighDialect } from '../shared/clues.js';
import { analyseBash } from '../shells/clues.js';

export const analyseDockerfile: Analyser = (text) =>
  weighDialect(text, analyseBash, [
    [12, /^(# .*\n|ARG .*\n)*FROM [a-z$-]/g],
    [6, /^(RUN|COPY|WORKDIR|ENTRYPOINT|CMD|EXPOSE|ENV) /gm],
  ]);

export const analyseMakefile: Analyser = (text) =>
  weigh(text, [
    [9, /^\.PHONY ?:|^ifn?(eq ?\(|def \w)|\$\((shell|wildcard|patsubst|call|MAKE|CC)\b/gm],
    [5, /^[\w%$][^\s:]*:( [^\n=]*)?\n\t[@$a-z]/gm, 'asWritten'],
    [3, /^[A-Z_]+ ?[:?+]= |\$\([A-Z_]+\)| \$[@<^]\s/gm],
  ]);

export const analyseCmake: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^(cmake_\w+|add_(executable|library|subdirectory|test)|target_\w+|find_package|end(if|foreach|function)) ?\(|\bCMAKE_[A-Z_]+[} ]/gm,
    ],
    [3, /^(set|option|project|message|if|list|include) ?\([\w/]+( [\w$"]|\)$)/gm],
  ]);

export const analyseNix: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /\b(pkgs|builtins)\.\w|\bmk(Derivation|Shell|Option|If)\b|^\{ ?\w+,.*\}:|^inherit [\w(].*;|\bwith \w+; |<nixpkgs>|= ''$/gm,
    ],
    [2, /^[\w-]+\.[\w.-]+ = (\{|true;)$|^(let|in)$/gm],
  ]);

export const analyseGoMod: Analyser = (text) =>
  weigh(text, [[8, /^module \w+\.\w+\/\S+$|^go 1\.\d+|^(require )?\w+\.\w+\/\S+ v\d+\.\d+\.\d/gm]]);

export const analyseRequirements: Analyser = (text) =>
  weigh(text, [[5, /^[a-zA-Z][\w.-]+(\[[\w,]+\])?[=~>]=\d+\.\d[\w.,<*]*( ;| #| \\|$)|^-r \S+\.txt$/gm]]);

export const analyseMeson: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^project\('|\b(dependency|executable|(shared|static)_library|get_option|subdir)\('|\bmeson\.\w+\(|^endforeach$/gm,
    ],
  ]);

export const analyseJust: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^set (shell :=|dotenv-load|positional-arguments)|^alias \w+ := |\bjust --list|^\[(private|group\(.*|no-cd)\]$/gm,
    ],
    [5, /^[a-z][\w-]*( [+*$]?\w+(=['"][^'"\n]*['"])?)+:.*\n.*\{\{ ?\w/gm],
  ]);

export const analyseLinkerScript: Analyser = (text) =>
  weigh(text, [[14, /^(SECTIONS|MEMORY)\s\{|^\. = ALIGN\(|\bORIGIN = 0x/gm]]);

export const analyseGn: Analyser = (text) =>
  weigh(text, [
    [
      15,
      /^(executable|(static|shared)_library|source_set|group|config|template)\("[\w-]+"\) \{$|^import\("\/\/.*\.gni"\)/gm,
    ],
  ]);

export const analyseCabal: Analyser = (text) =>
  weigh(text, [
    [14, /^(cabal-version|build-depends|exposed-modules|hs-source-dirs|default-language|ghc-options):/gim],
    [-30, /^library:$|^- \w/gm],
  ]);
