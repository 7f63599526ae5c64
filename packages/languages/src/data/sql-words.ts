/** The words of the standard, and those that most databases share. */
export const KEYWORDS = `add after all alter analyze and any apply as asc authorization auto_increment before begin
  between both by cache call cascade case cast close cluster collate column comment commit committed conflict connect
  constraints continue create cross cube current current_date current_time current_timestamp current_user cursor cycle
  database day deallocate declare deferrable deferred definer delete delimiter desc describe disable distinct do
  domain drop each else elseif enable end escape except exec execute exists explain external false fetch
  first following for force from full function generated global grant group grouping having hour identity if ignore
  ilike immediate in including increment index initially inner inout insert instead intersect into is isolation join
  language last lateral leading left level like limit load local lock match matched materialized maxvalue merge minute
  minvalue month natural next no nocount not nothing null nulls of off offset on only open option or order out outer
  output over owner partition preceding prepare privileges procedure read recursive release rename replace restart
  restrict return returning returns revoke right role rollback rollup row rows savepoint schema second security select
  sequence serializable session set show similar some sql start symmetric table tablespace temp temporary then to top
  trailing transaction trigger true truncate unbounded union unique unknown update use user using vacuum values view
  when where while window with without year zone`;

/** What constrains a column. */
export const CONSTRAINTS = 'check constraint default foreign key primary references';

/** Functions whose names the standard reserves. Without a parenthesis they are columns. */
export const FUNCTIONS = `abs avg cardinality coalesce convert count extract lower max min mod nullif overlay position
  substring sum translate trim unnest upper`;

/** Other functions that most databases supply. */
export const LIBRARY = `ceiling charindex concat cume_dist date_add dateadd datediff datepart dense_rank exp first_value
  floor format getdate isnull lag last_value lead len length log ltrim newid now ntile power rand rank reverse round
  row_number rtrim sign sqrt string_agg`;

/** What `create` makes, and the words that may come between. */
export const KINDS = {
  routines: 'aggregate function proc procedure trigger',
  others: 'database domain extension index policy role schema sequence table tablespace type user view',
  adjectives: 'clustered global materialized nonclustered or replace temp temporary unique unlogged virtual',
};

export const TYPES = `array bigint bigserial binary bit blob bool boolean bytea char character clob date datetime dec
  decimal double float int int4 int8 integer interval json jsonb nchar numeric nvarchar precision real serial smallint
  text time timestamp timestamptz tinyint uuid varbinary varchar varying`;

/** What each dialect adds. */
export const DIALECT_WORDS = {
  standard: ['', ''],
  postgres: [
    `always concurrently copy elsif exception exit extension filter foreach immutable inherits listen loop
    notice notify perform policy raise reindex setof stable stored strict type unlogged variadic
    volatile within`,
    'cidr float4 float8 inet int2 money oid record regclass smallserial tsquery tsvector void xml',
  ],
  mysql: [
    `change charset databases deterministic div duplicate engine flush fulltext handler identified
    iterate leave loop modify regexp repeat rlike signal straight_join tables unlock until xor`,
    'enum longblob longtext mediumblob mediumint mediumtext signed tinyblob tinytext unsigned zerofill',
  ],
  sqlite: [
    `abort always attach autoincrement detach fail filter glob indexed plan pragma query raise regexp
    reindex rowid stored strict virtual`,
    '',
  ],
  tsql: [
    `backup break catch clustered dbcc deny go goto include nolock nonclustered percent pivot
    print proc raiserror restore throw tran try unpivot waitfor`,
    'datetime2 datetimeoffset image money ntext rowversion smalldatetime sql_variant sysname uniqueidentifier xml',
  ],
} as const;
