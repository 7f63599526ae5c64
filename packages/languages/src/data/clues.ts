import { type Analyser, weigh, weighDialect } from '../shared/clues.js';

/** A line of code shows that the object is only a literal in some program. */
export const analyseJson: Analyser = (text) =>
  weigh(text, [
    [8, /^[[{]\s?[[{]?\s?"[^"\n]*" ?:/g],
    [3, /^"[^"\n]*" ?: ?["[{\dtfn]/gm],
    [-3, /^[a-z].*[=(]/gm],
  ]);

export const analyseJsonc: Analyser = (text) =>
  weighDialect(text, analyseJson, [[1, /[,{[]\s?\/[/*] .*\n"[^"\n]*":|^\/\/ \n\{/g]]);

export const analyseQmp: Analyser = (text) => weighDialect(text, analyseJson, [[9, /^(->|<-) \{ ?"/gm]]);

/** The signs count only in the first column. A table's rule and a class method of Objective-C also start with one. */
export const analyseDiff: Analyser = (text) =>
  weigh(text, [
    [60, /^diff -|^--- .*\n\+\+\+ |^@@ -\d+(,\d+)? \+\d/gm, 'asWritten'],
    [14, /^-.*\n\+|(?<=\n)\+(?! \w+ \w+ \w| ~|[-=+{]).*[;{}()=>,].*/gm, 'asWritten'],
    [-20, /^\+(---|===| ?\(\w+ ?\*?\) ?\w)/gm],
  ]);

export const analyseHttp: Analyser = (text) =>
  weigh(text, [
    [25, /^((GET|POST|PUT|PATCH|DELETE|HEAD) (\/|http)\S*( HTTP\/[\d.]+)?(\n|$)|HTTP\/[\d.]+ \d{3})/g],
    [4, /^(Content-(Type|Length)|Host|Authorization): /gm],
  ]);

export const analyseSql: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /^((create|alter|drop) (or replace |unique )?(table|index|view|function|database|schema|trigger|type) |insert into |delete from |update \S+\sset |select\s.*\sfrom \S+(;|$|\swhere))/gim,
    ],
    [3, /^(SELECT|FROM|WHERE|VALUES|GRANT|WITH|(ALTER|CREATE) [A-Z]+)\b|\bselect .*;$/gm],
    [3, /\b((group|order) by|(left|inner) join|primary key|not null|varchar)\b/gi],
  ]);

export const analysePostgresql: Analyser = (text) =>
  weighDialect(text, analyseSql, [
    [3, /\b(plpgsql|jsonb|timestamptz|serial primary|create extension)\b|\bas \$\$|^\w+=[#>] /gim],
  ]);

export const analyseMysql: Analyser = (text) =>
  weighDialect(text, analyseSql, [[4, /\bauto_increment\b|\bengine ?= ?innodb|^mysql> |(FROM|TABLE|INTO) `/gim]]);

export const analyseSqlite: Analyser = (text) =>
  weighDialect(text, analyseSql, [[4, /\bautoincrement\b|^pragma \w+ ?[=(;]|^sqlite> /gim]]);

export const analyseTsql: Analyser = (text) =>
  weighDialect(text, analyseSql, [[4, /^GO$|\b(declare @|nvarchar\b|select top |dbo\]?\.)/gim]]);

export const analyseGraphql: Analyser = (text) =>
  weigh(text, [
    [7, /^(query|mutation|subscription)( \w+)? ?(\(\$.*|\{)$|^fragment \w+ on |\.\.\. on [A-Z]|: \[?[A-Z]\w*!/gm],
    [3, /^(type|input) [A-Z]\w* \{|^\w+(\(.*\))? \{\n\w+\n/gm],
  ]);

export const analyseProtobuf: Analyser = (text) =>
  weigh(text, [
    [15, /^(syntax|edition) = "(proto|20)/gm],
    [
      6,
      /^(message|service) \w+ \{|^rpc \w+ ?\(|^((optional|repeated) [\w.]+|string|int32) \w+ = \d+[; ]|^option [\w.()]+ = /gm,
    ],
  ]);

export const analyseTextproto: Analyser = (text) =>
  weigh(text, [
    [3, /^\w+ \{\n\w+: ("[^"\n]*"|[\d.]+)$/gm],
    [12, /^# proto-(file|message):/g, 'asWritten'],
  ]);

export const analyseDot: Analyser = (text) =>
  weigh(text, [
    [14, /^(strict )?(di|sub)?graph( \S+)? ?\{/gm],
    [2, /^\w+ -> \w+( \[|;)|\[(label|shape)=/gm],
  ]);

export const analyseCsv: Analyser = (text) => weigh(text, [[4, /^([\w"][\w ".-]*,){2}\S.*\n([^\n,]*,){2}.*[^,\n]\n/g]]);

export const analyseTsv: Analyser = (text) => weigh(text, [[3, /^(\w[^\t\n]*\t){2}.*\n[^\t\n]+\t/g, 'asWritten']]);

export const analyseOpenmetrics: Analyser = (text) =>
  weigh(text, [[20, /^# TYPE \S+ (counter|gauge|histogram|summary|untyped)$/gm, 'asWritten']]);

export const analyseFluent: Analyser = (text) =>
  weigh(text, [[12, /^[a-z][\w-]* = .*\{ \$\w+ (\}|->)|^\*\[other\] /gm]]);
