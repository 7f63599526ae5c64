/** The names of Shiki's languages that no lexer here has. packages/textmate/test/long-tail.test.ts keeps it true. */
export const LONG_TAIL = `
1c 1c-query abap actionscript actionscript-3 ada adoc ahk ahk1 ahk2 angular-expression angular-html angular-ts apache
apex apl applescript ara as3 asciidoc asm awk ballerina be beancount berry bibtex bicep bird bird2 bsl c3 cadence
cairo cdc chapel chpl clarity closure-templates cobol codeowners codeql coffee coffeescript common-lisp coq cpp-macro
cql crystal cue cypher d dax dream-maker edge elisp elm emacs-lisp fennel fish fluent fs fsharp fsl ftl gd gdresource
gdscript gdshader genie gherkin git-commit git-rebase gjs gleam glimmer-js glimmer-ts glsl gn gnuplot gts hack haml
haxe hjson hlsl html-derivative hurl hxml hy imba jade jison jsonnet jssm just justfile kdl kql kusto lean lean4 lisp
lit llvm logo luau marko mbt mbti mdc mediawiki mermaid mips mipsasm mmd mojo moonbit move nar narrat nextflow
nextflow-groovy nf nim nsis nu nushell objective-cpp odin openscad org pascal perl6 pkl plsql po polar pot potx
powerquery prisma prolog pug puppet purescript ql qml qmldir qss racket raku razor rbs reg regex regexp rel riscv ron
rosmsg rst ruby-signature sas scad scheme sdbl shader shaderlab smalltalk smithy solidity soy sparql spl splunk
ssh-config stata styl stylus surql surrealql system-verilog talon talonscript tasl tcl templ tres ts-tags tscn tsp
turtle typ typespec typst v vala vb verilog vhdl vue-vine vy vyper wasm wenyan wgsl wiki wikitext wit wl wolfram
zenscript
`;

/** How to turn on a language that only fencelight/textmate has: a sentence with a leading blank. */
export function adviseOnLongTail(name: string): string | undefined {
  if (name === '' || !LONG_TAIL.split(/\s/).includes(name.toLowerCase())) return undefined;
  return ' Shiki has a grammar for it: import { textmate } from "fencelight/textmate" and set "languages: [textmate()]", or give the command --textmate.';
}
