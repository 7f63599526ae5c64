import { type Analyser, weigh } from '../shared/clues.js';

export const analyseJava: Analyser = (text) =>
  weigh(text, [
    [8, /^(import (static )?|package )[a-z]+\.[\w.*]+;|\bSystem\.(out|err)\.|@Override\b|\) throws [A-Z]/gm],
    [
      3,
      /\b(public|private|protected) (static |final )*(void|int|boolean|[A-Z][\w<>[\]]*) [a-z]\w*[ (;]|\bString(\[\])? [a-z]\w*[,;) ]|\bnew \w+<>|^public (final )?(class|interface|enum) .*\{/gm,
    ],
    [2, /^(final )?[A-Z]\w+(<.*>)? [a-z]\w* = |^@[A-Z]\w+/gm],
  ]);

export const analyseCsharp: Analyser = (text) =>
  weigh(text, [
    [8, /^using (var |[A-Z][\w.]*;)|\{ get;|\bConsole\.Write|\basync Task\b|\bforeach \(\w+ \w+ in /gm],
    [
      4,
      /\b(public|private|protected|internal) (static |override |async )*[\w<>[\]?]+ [A-Z]\w*(\(|$| :)|^namespace [A-Z][\w.]*;?$|\bstring(\[\])? [a-z]\w*[,;)]|[ (]\$"/gm,
    ],
    [2, /\bvar \w+ = (new |await )?\w*\.?[A-Z]|\.[A-Z][a-z]\w+(<\w+>)?\(.*;$|^\.[A-Z]\w+\(/gm],
  ]);

export const analyseKotlin: Analyser = (text) =>
  weigh(text, [
    [8, /\bfun (<.*> )?[\w.]+\(|\b(data class \w+\(|companion object|lateinit var|(list|map|set)Of\()/g],
    [
      3,
      /\bval \w+( =|:)|\bwhen (\(.*\) )?\{|\{ \w+ ->|\bit\.\w|^(import|package) [a-z]+\.[\w.*]+$|^(id|implementation)\("/gm,
    ],
  ]);

export const analyseScala: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /\bcase (class|object) [A-Z]|\bdef \w+(\[.*\])?(\(.*\))?: [A-Z].* =|\b(implicit|lazy) (val|def) |^import [\w.]+\.[_{]|\bsealed trait |\w match \{|" %% "/gm,
    ],
    [3, /\bval \w+( =|:)|^(object|trait) [A-Z]|^case .* =>|\b(List|Option|Seq)\[[A-Z]\w*\]/gm],
  ]);

export const analyseGroovy: Analyser = (text) =>
  weigh(text, [
    [5, /\bdef \w+ = |^(implementation|apply plugin:|id|println|sh) ['"]/gm],
    [2, /^(dependencies|plugins|repositories|pipeline|stages) \{/gm],
  ]);

export const analyseDart: Analyser = (text) =>
  weigh(text, [
    [9, /^import '(package|dart):|@override\b|\bWidget build\(|\brequired this\.|\) async \{/gm],
    [3, /\bfinal \w+ = |\bFuture<|^void main\(\)/gm],
  ]);

export const analyseSolidity: Analyser = (text) =>
  weigh(text, [
    [10, /^pragma solidity\b|^(abstract )?contract [A-Z]\w*( is .*)? ?\{|\bmsg\.sender\b|\bmapping ?\(\w+.* => /gm],
    [4, /\buint256\b|\b(external|public) (view|pure|payable)\b|^emit [A-Z]/gm],
  ]);

export const analyseHaxe: Analyser = (text) =>
  weigh(text, [
    [9, /^@:[a-z]\w+|^import haxe\.|\bfunction new\(|\bfunction \w+\(.*\) ?: ?(Void|Int|Bool|Float)\b/gm],
    [3, /\btrace\(['"]|^static (public )?function main\(|\bin \d\.\.\.\w/gm],
  ]);

export const analyseVala: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^using (GLib|Gtk|Gee);|\bstdout\.printf ?\(|^(public )?(signal void|errordomain) \w|^construct \{|\bunowned [A-Zs]\w+\?? \w/gm,
    ],
  ]);

export const analyseRazor: Analyser = (text) =>
  weigh(text, [
    [
      12,
      /^@(page "|model [A-Z]|inject [A-Z]|code \{|\{\n(Layout|ViewData|var )|foreach \(var )|@(Html|Model)\.[A-Z]|\sasp-[a-z]+="/gm,
    ],
  ]);
