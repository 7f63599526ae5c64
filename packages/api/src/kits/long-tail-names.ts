// The languages that only fencelight/textmate has.
// Written by `npx vitest run packages/textmate/test/long-tail --update`.

export const SHIKI_NAMES = `
1c 1c-query abap actionscript actionscript-3 ahk ahk1 ahk2 angular-expression apex apl ara as3 ballerina be beancount
berry bird bird2 bsl c3 cadence cairo cdc chapel chpl clarity closure-templates codeowners codeql coq cpp-macro cql dax
dream-maker edge fsl ftl gdresource gdshader genie git-commit git-rebase gnuplot hack hjson html-derivative hurl hxml hy
imba jison jssm lit logo marko mbt mbti mdc mediawiki mermaid mmd mojo moonbit move nar narrat nextflow nextflow-groovy
nf nsis odin openscad perl6 pkl plsql po polar pot potx powerquery ql qmldir qss raku rbs reg rel ron rosmsg
ruby-signature sas scad sdbl shader shaderlab smithy soy spl splunk stata surql surrealql talon talonscript tasl templ
tres ts-tags tscn tsp typespec vue-vine vy vyper wenyan wiki wikitext wl wolfram zenscript
`;

export const STARRY_NIGHT_NAMES = `
1c-enterprise 2-dimensional-array 4d abap-cds abl abuild acfm ackrc actionscript3 ad-block ad-block-filters adb adblock
adblock-filter-list adobe-composite-font-metrics adobe-font-metrics adobe-multiple-font-metrics advpl afdko agda ags
ags-script aidl aiken al aleo algol alloy alpine-abuild altium altium-designer amfm ampl amusewiki angelscript
answer-set-programming ant-build-system antlers api-blueprint apkbuild apollo-guidance-computer apples arexx arkts
arm-assembly artistic-style-configuration ascii-stl asl asn.1 asp asp.net aspectj aspx aspx-vb astyle astylerc asymptote
ats ats2 au3 autoconf autohotkey autoit autoit3 autoitscript avisynth avisynth+ avisynthplus avro-idl avs avsplus b b3d
b4x baml basic basic-for-android bbc-basic bbcbasic bbcode beef befunge bend bend2 bh bibtex-style bikeshed bird3 bison
bitbake blitz3d blitzbasic blitzmax blitzplus blp blueprint bluespec bluespec-bh bluespec-bsv bluespec-classic bmax boo
boogie bplus bqn brainfuck brighterscript brightscript bro browserslist bru bsv buildstream byond c++-objdump c-objdump
c2hs c2hs-haskell cabal-config cairo-zero cake cakescript cameligo cangjie cap'n-proto cap-cds carbon carto cartocss
cask cds cedar ceylon cfc cfm cfml checksum checksums chuck circom cirru clarion classic-asp classic-qbasic
classic-quickbasic classic-visual-basic clean click clipper clips clle cloud-firestore-security-rules clue coccinelle
coldfusion coldfusion-cfc coldfusion-html collada commit common-workflow-language compact component-pascal conll conll-u
conll-x control-language cooklang cool cperl cpp-objdump creole cron-table csound csound-csd csound-document csound-orc
csound-sco csound-score cue-sheet curl-config curlrc curry cwl cycript cylc d-objdump d2lang dafny daslang
data-analysis-expressions dataflex dataweave debian-package-control-file denizenscript device-modeling-language dhall
dircolors dm dml dns-zone dtrace dtrace-script dylan e-mail eagle earthfile earthly eask easybuild easycrypt ec
ecere-projects ecl eclipse ecmarkdown ecmarkup ecr edgeql editor-config edje-data-collection eeschema-schematic eiffel
electronic-business-card elvish elvish-transcript emacs-muse email emberscript eml env-spec envrc eq esdl euphoria f*
factor fancy fantom faust fb figfont figlet-font firrtl flatbuffers flex flix forth foxpro fpp freebasic freemarker
frege fstar futhark g-code game-maker-language gap gcc-machine-description gedcom gemfile.lock gemini gemtext genero-4gl
genero-per genshi gentoo-ebuild gentoo-eclass gerber-image gettext-catalog gf git-attributes git-blame-ignore-revs
git-config git-ignore git-revision-list gitattributes gitmodules glyph glyph-bitmap-distribution-format gno gnolang
gnu-asm go-checksums go-sum go-work go-work-sum go-workspace godot-resource golo goose gosu grace gradle-kotlin-dsl
grammatical-framework groff groovy-server-pages gsc gsp gtk gtk-1 gtk-2 gtkrc haproxy harbour hash hashes
hashicorp-configuration-language help hip hiveql hlasm hls-playlist hocon holyc hoon hosts hosts-file html+ecr
html+razor hylang i7 ical icalendar idl ifc igor igor-pro igorpro il-assembly ile-cl ile-rpg imhex
imhex-pattern-language imhexpatternlanguage imhexpl inc indent indent-profile inform-7 inform7 ink inno-setup inputrc io
ioke ipython-notebook isabelle isabelle-root iso-10303-21 ispc j jac jai janet jar-manifest jasmin jass jass2
java-server-page java-server-pages java-template-engine javascript+erb jcl jest-snapshot jflex jison-lex jolie
json-with-comments jsoniq jsp jte jupyter-notebook kaitai-struct kak kakounescript kakscript kcl kerboscript kerml
keyvalues kframework kicad-layout kicad-legacy-layout kicad-schematic kickstart kit koka kolmafia-ash ksy kvlang labview
lambdapi langium lark lasso lassoscript latte lean-4 leo less-css lex lfe lhaskell lhs ligolang lilypond liquidsoap
lisp-data litcoffee literate-coffeescript literate-haskell live-script livecode-script livescript llvm-tablegen lobster
logos logtalk lolcode lookml loomscript ls lsf lsfusion lsl ltspice-symbol lumerical-script m-formula-language
m-language m2 m3u m3u-playlist m4 m4sugar m68k macaulay2 macruby mail mako man man-page manpage maple markojs mask
mathematica mathematical-programming-system maven-pom max max/msp maxmsp maxscript mbox mcfunction mdsvex mercury
mermaid-example metafont metal metapost metta microsoft-visual-studio-solution miniscript miniyaml minizinc
minizinc-data mint mirah mirc-script mlir mma modelica modula-2 modula-3 monkey monkey-c moonscript motoko
motorola-68k-assembly mpl mql4 mql5 mtml mupad muse nanorc nargo nasal nasl ncl ne-on nearley nemerle neon neosnippet
nesc netlinx netlinx+erb netlogo nette-object-notation newlisp nginx-configuration-file nickel ninja nit noir npm-config
nroff nu-script nush nushell-script nwscript oasv2-json oasv2-yaml oasv3-json oasv3-yaml oberon obj-j objdump
object-data-instance-notation objective-j objectivej objectscript objj odin-lang odinlang omnet++-msg omnet++-ned
omnetpp-msg omnetpp-ned oncrpc ooc opa opal open-policy-agent opencl openedge openedge-abl openqasm openrc-runscript
openstep-property-list opentype-feature-file option-list opts opy overpassql overpy ox oz p21 p4 pact pan pandoc papyrus
parrot-internal-representation pawn pcbnew pddl pep8 perl-6 pic picolisp piglatin pikchr pike pir pkg-config pkgconf
pl/i pl1 pli pod-6 pogoscript pony portugol postscr postscript pov-ray pov-ray-sdl povray power-query powerbuilder praat
pro*c processing procfile progress promela propeller-spin protobuf-text-format protocol-buffer
protocol-buffer-text-format protocol-buffers pyret q q# qb qb64 qbasic qmake qsharp qt-script quake quakec
quartus-simulation-ip quickbasic quint raml rascal rascript rbx rdoc readline readline-config realbasic reasonligo rebol
record-jar red red/system redirect-rules redirects redscript regular-expression ren'py renpy rexx rez rhai
rich-text-format ring riot rmarkdown robotframework robots robots-exclusion-rules robots-txt roc rocq rocq-prover roff
roff-manpage ros-interface rouge rpc rpcgen rpgle rpm-spec rs-274x runoff rusthon sail salt saltstack saltstate sarif
scaml scenic scilab sdc sed selinux-kernel-policy-language selinux-policy sepolicy sfv shellcheck-config shellcheckrc
shen sieve silverstripe-templates simple-file-verification singularity sip skip skript slang slash slice slim slint
smali smarty smpl smt snakefile snakemake snipmate snippet soong sourcemod sourcepawn specfile spicedb-schema
spline-font-database sqf sqlpl sqlrpgle squirrel srecode-template sshdconfig stan star step stl stla ston stringtemplate
subrip-text sugarss sum sums supercollider sway sweave swig sysml sysml2 sysmlv2 tab-seperated-values tablegen
tabular-model-definition-language tact tape tcsh tea teal terra terraform-template texinfo text-proto textgrid
textmate-properties thrift ti-program tl tl-verilog tla tm-properties tmdl toit tolk topojson tor-config torrc
tree-sitter-query troff tsq tsrx turing txl type-language typescriptreact ucode uiua ultisnip ultisnips
unified-parallel-c unity3d-asset unix-asm unix-assembly uno unrealscript untyped-plutus-core ur ur/web urweb
valve-data-format vb-.net vb-6 vcard vcl vdf velocity velocity-template-language vento verse veryl vespa
vespa-schema-definition vhs vim-help-file vim-script vim-snippet vim9-script vim9script vimhelp virtual-contact-file
visual-basic-.net visual-basic-6 visual-basic-6.0 visual-basic-classic visual-basic-for-applications vlang volt vtl vtt
wavefront-material wavefront-object wdl web-ontology-language webassembly-interface-type webvtt wesl wget-config wgetrc
whiley win32-message-file windows-registry-entries wisp witcher-script wolfram-lang wolfram-language wollok
workflow-description-language world-of-warcraft-addon-data wren wrenlang x-bitmap x-font-directory-index x-pixmap x10
xbase xbm xc xcompose xdc xdr xmake xml+genshi xml+kid xml-property-list xojo xonsh xpages xpm xproc xquery xs xten
xtend yacc yang yara yas yasnippet yul zap zeek zephir zil zmodel
`;
