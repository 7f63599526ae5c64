import { type Analyser, weigh, weighDialect } from '../shared/clues.js';
import { analyseHtmlErb } from '../templates/clues.js';

export const analyseElixir: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^def(module|p|macro|struct|impl) |^def \w.*( do|, do: .*)$|^@(moduledoc|doc|spec|impl) |^iex(\(\d+\))?> |\{:(ok|error),/gm,
    ],
    [
      3,
      /\|> [A-Z][\w.]+\(|%[\w.]*\{\w*[:"}]|\bfn [^>\n]*->|\b(Enum|IO)\.[a-z]|^(use|alias) [A-Z]\w*\.[A-Z]|^config :/gm,
    ],
    [1, /^end$| do$|[ (]:[a-z_]+[,.)]|\|> /gm],
  ]);

export const analyseErlang: Analyser = (text) =>
  weigh(text, [
    [9, /^-(module|export|record|define|include|behaviou?r)\(|^-(spec|type) \w+\(/gm],
    [
      4,
      /^[a-z]\w*\(.*\) ->( .*[.;,])?$|\b[a-z_]+:[a-z_]+\(|\{(ok|error), ?\w|^end[.,;]$|<<"|^\d+> \w|\bfun ?\(.*\) ?->/gm,
    ],
    [1, /\S[)\]}]\.$|^%+ |^\{[a-z_]+, /gm],
  ]);

export const analyseHaskell: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^[a-z][\w']* :: [A-Z([a-z]|^import (qualified [A-Z]|(Data|Control)\.)|\{-#|\bderiving \(|^(module|instance|class) .* where$/gm,
    ],
    [3, /^(data|newtype) [A-Z].*=|<\$>|>>=|^where$|\b(putStrLn|Maybe [A-Za]|IO \(\))|\(\\\w+ ->|= do$/gm],
  ]);

export const analyseOcaml: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /\blet (rec \w|\(\) =|open )|^match .* with$|^module \w+ [=:] (struct|sig|[A-Z])|^open [A-Z][\w.]*$|^(val \w+|-) : |\w\)?;;$/gm,
    ],
    [
      3,
      /^let \w+( [\w()~?]+)+ =|^let .* in$|^\| .* ->|\(\* |\bfun( \w+)+ ->|\b(List|Printf)\.[a-z_]+ |^type ('a )?[a-z_]+ =/gm,
    ],
  ]);

export const analyseClojure: Analyser = (text) =>
  weigh(text, [
    [8, /\((defn-?|defmacro|ns|def) [\w^*]|\((let|fn|loop) \[|\(:require /g],
    [3, /^\([a-z][\w./?!-]* [[(:"]|[{[]:[a-z-]+ |\(->>? |^;; /gm],
  ]);

export const analyseFsharp: Analyser = (text) =>
  weighDialect(text, analyseOcaml, [
    [
      8,
      /^open (System|Microsoft|FSharp)\b[\w.]*$|\bprintfn \$?"|^\[<[A-Z]|\b(let|use|do)! |^member (this|_+|x)\.|^let mutable /gm,
    ],
    [2, /\|> (Seq|Array)\.[a-z]/g],
  ]);

export const analyseElm: Analyser = (text) =>
  weigh(text, [
    [10, /^(port module|module|import) [A-Z][\w.]*( as \w+)? exposing\b|^type alias [A-Z]/gm],
    [4, /^[a-z]\w* : [A-Z][\w .]* -> [A-Z(]|\b(Cmd|Html|Sub) [mM]sg\b/gm],
  ]);

export const analyseGleam: Analyser = (text) =>
  weigh(text, [
    [10, /^import gleam\/|\blet assert |^pub opaque type |^use [\w, ]*<- |^@external\((erlang|javascript)/gm],
    [4, /^pub type [A-Z]\w*(\([a-z, ]+\))? \{$|^case [\w, .]+ \{$|-> (Result|List|Option)\(|\bio\.println\(/gm],
  ]);

export const analyseSml: Analyser = (text) =>
  weigh(text, [
    [8, /^(datatype ('a )?\w+ =|structure \w+ (:>? \w+ )?=|signature [A-Z_]+ =)|\b(andalso|orelse)\b.* then\b/gm],
    [4, /^fun \w+ [\w([].* =( |$)|\bfn \w+ => /gm],
  ]);

export const analysePurescript: Analyser = (text) =>
  weighDialect(text, analyseHaskell, [
    [8, /^import (Prelude$|Effect\b)|\bEffect Unit\b|^derive (newtype )?instance /gm],
  ]);

export const analyseReason: Analyser = (text) =>
  weigh(text, [
    [9, /\[@(bs|mel|react)\.|\bswitch \(.*\) \{\n\| /g],
    [3, /^\| [A-Z[_].* => |\(~\w+[,=:)]/gm],
  ]);

export const analyseRescript: Analyser = (text) =>
  weigh(text, [
    [9, /^@(react\.component|module\(|val |send )|\bswitch [^(\n].* \{\n\| |->(Array|Option|Belt|Int)\.[a-zA-Z]/gm],
    [3, /^\| [A-Z[_].* => |\(~\w+[,=:)]/gm],
  ]);

export const analyseEex: Analyser = (text) =>
  weighDialect(text, analyseHtmlErb, [[8, /<%=? (for \w+ <- |if @.* do %>)|<%!--/g]]);

export const analyseHeex: Analyser = (text) =>
  weighDialect(text, analyseEex, [[7, /<\.[a-z_]+[ >\n]| :(if|for|let)=\{|=\{@\w/g]]);

export const analyseIdris: Analyser = (text) =>
  weighDialect(text, analyseHaskell, [
    [12, /^%default (total|partial|covering)$|^public export$|^\|\|\| \w|-> Type where$/gm],
  ]);
