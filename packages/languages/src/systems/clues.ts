import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

/** An arrow after a dollar sign is PHP's or Perl's. */
export const analyseC: Analyser = (text) =>
  weigh(text, [
    [8, /^# ?include ?[<"][\w/.-]+\.h[>"]/gm],
    [
      4,
      /^#(define|ifn?def|endif|pragma)\b|\b(typedef \w|unsigned \w|\w+_t [*\w]|sizeof ?\(|const char ?\*|(?<!\.)printf\(")/gm,
    ],
    [
      2,
      /\b(int|char|void|struct \w+) \*+\w|(^|\()(static )?(int|void|char|double) \w+ ?[(=;,)[]|\bNULL[;),]|\w->\w|\(&\w/gm,
    ],
    [-4, /\$\w+->/g],
  ]);

export const analyseCpp: Analyser = (text) =>
  weighDialect(text, analyseC, [
    [
      8,
      /^#include <\w+>|\bstd::(?!\w+::|[a-z]+;)\w+|\btemplate ?<|^using (namespace |::)|^(public|private|protected):$/gm,
    ],
    [4, /\b(nullptr|constexpr|\w+_cast<|auto&? \w+ =|const [\w:]+ ?&)|" << \w/g],
  ]);

export const analyseObjectiveC: Analyser = (text) =>
  weighDialect(text, analyseC, [
    [9, /^@(interface|implementation|property|protocol|end)\b|^#import [<"]|^[-+] ?\(\w+ ?\*?\) ?\w/gm],
    [4, /\b(NS|UI)[A-Z]\w+ ?\*|[ :]@"|\[\w+ (alloc\]|\w+:[\w@[])/g],
  ]);

export const analyseGo: Analyser = (text) =>
  weigh(text, [
    [
      7,
      /^package \w+$|^func \(\w+ \*?\w+\) |\berr != nil|\bfmt\.[A-Z]\w+|^import (\($|"[\w/.]+"$)|^type \w+ (struct|interface) \{/gm,
    ],
    [3, /^(\w+, )?\w+ := |\bfunc ?\w*\((\)|\w+(, \w+)* [\w*[.])|\[\](byte|string|int)|\bmap\[\w|^defer \w/gm],
  ]);

export const analyseRust: Analyser = (text) =>
  weigh(text, [
    [
      6,
      /\blet mut |&(mut|self|str)\b|^#!?\[(derive|cfg|test|allow)|^use \w+::|\b(println|vec|format|assert_eq)![([]|^impl[ <]|\.unwrap\(\)|^pub (struct|enum|trait|mod|use) /gm,
    ],
    [3, /\bfn \w+[(<]|\b(Some|Ok|Err)\(|\b(Vec|Option|Result|Box)<|::new\(|[:>] [iuf](8|32|64|size)\b|\)\?[;.]/g],
  ]);

export const analyseZig: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /@(import|as|intCast|TypeOf)\(|\](const )?u8|\b(comptime|errdefer|orelse|anytype) |\) !?void \{|const \w+ = (struct|enum|union)\b/gm,
    ],
    [3, /^pub (fn|const) |[ (]\.\{|\btry \w+\.|\) \|\w+\| |\bstd\.\w/gm],
  ]);

export const analyseSwift: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^import (Foundation|UIKit|SwiftUI)|\b(guard|if) let \w+ [={]|^(extension|protocol) \w.*\{|@(objc|escaping|State|MainActor)\b|[" ]\\\(\w+[.)]/gm,
    ],
    [
      5,
      /\bfunc \w+(<.*>)?\((\w+ )?\w+: |\) (throws )?-> [A-Z[].*\{$|\btry[?!] |\binit\??\(\w+ ?\w*:|\{ \w+ in$|^case \.\w|^(struct|enum) \w+: [A-Z]/gm,
    ],
    [
      2,
      /\b(let|var) \w+: [A-Z[].*[^;\n]$|^let \w+ = .*[^;\n]$|\w\(\w+: [\w."]+[,)]|^import [A-Z]\w+$|\bfunc \w+\(\)/gm,
    ],
  ]);

export const analyseNim: Analyser = (text) =>
  weigh(text, [
    [
      9,
      /^(proc|func|iterator|template) [\w`]+\*?(\[.*\])?\(.*=$|\{\.[a-z].*\.\}|^import std\/|^\w+\*? = (ref )?object\b/gm,
    ],
    [2, /\bseq\[|@\[\d|^discard\b/gm],
  ]);

export const analyseD: Analyser = (text) =>
  weigh(text, [
    [10, /^import (std|core)\.[a-z.]+( ?:.*)?;|^unittest\b|@(safe|nogc|trusted)\b|\bforeach ?\((ref )?\w+(, \w+)?; /gm],
    [3, /^module [a-z][\w.]*;|\bwritef?ln\("|\bto!\w|^immutable \w/gm],
  ]);

export const analyseObjectiveCpp: Analyser = (text) =>
  /^(#import |@(interface|implementation) )/m.test(text)
    ? weighDialect(text, analyseObjectiveC, [[5, /\bstd::\w|^using namespace |^template ?</gm]])
    : 0;
