/**
 * PHP's functions in common use, under the names that its manual gives their modules. A word that ends
 * in `*` stands for all the functions that start so.
 */
const MODULES: Record<string, string> = {
  APCu: 'apcu_*',
  Array: `array_* arsort asort compact count current end extract in_array key krsort ksort natsort next prev range reset
    rsort shuffle sizeof sort uasort uksort usort`,
  'BC Math': 'bcadd bccomp bcdiv bcmod bcmul bcpow bcsub',
  'Classes/Object': `class_alias class_exists enum_exists get_called_class get_class get_class_methods get_object_vars
    get_parent_class interface_exists is_a is_subclass_of method_exists property_exists trait_exists`,
  CSPRNG: 'random_bytes random_int',
  Ctype: 'ctype_*',
  cURL: 'curl_*',
  'Date/Time': 'checkdate date date_* gmdate microtime mktime strtotime time timezone_*',
  Directory: 'chdir closedir getcwd opendir readdir scandir',
  'Error Handling': `debug_backtrace error_get_last error_log error_reporting restore_error_handler set_error_handler
    set_exception_handler trigger_error`,
  Fileinfo: 'finfo_* mime_content_type',
  Filesystem: `basename chmod copy dirname fclose feof fflush fgetcsv fgets file file_exists file_get_contents
    file_put_contents filemtime filesize flock fopen fputcsv fputs fread fseek fwrite glob is_dir is_file is_link
    is_readable is_writable mkdir move_uploaded_file pathinfo readfile realpath rename rewind rmdir tempnam touch unlink`,
  Filter: 'filter_input filter_var',
  FTP: 'ftp_*',
  'Function handling': 'call_user_func* func_get_arg* func_num_args function_exists register_shutdown_function',
  'GD and Image': 'getimagesize imagecolor* imagecopy* imagecreate* imagedestroy imagejpeg imagepng',
  Gettext: 'gettext ngettext',
  GMP: 'gmp_*',
  Hash: 'hash hash_*',
  iconv: 'iconv iconv_*',
  IMAP: 'imap_*',
  JSON: 'json_decode json_encode json_last_error* json_validate',
  LDAP: 'ldap_*',
  libxml: 'libxml_*',
  Mail: 'mail',
  Math: 'abs ceil cos dechex exp floor fmod hexdec intdiv is_nan log max min mt_rand pi pow rand round sin sqrt tan',
  'Misc.': 'constant define defined hrtime pack sleep uniqid unpack usleep',
  'Multibyte String': 'mb_*',
  MySQL: 'mysql_*',
  MySQLi: 'mysqli_*',
  Network: 'fsockopen gethostname header headers_sent http_response_code setcookie',
  OCI8: 'oci_*',
  ODBC: 'odbc_*',
  OPcache: 'opcache_*',
  OpenSSL: 'openssl_*',
  'Output Control': 'flush ob_*',
  'Password Hashing': 'password_hash password_needs_rehash password_verify',
  PCNTL: 'pcntl_*',
  PCRE: 'preg_*',
  'PHP Options/Info': `assert extension_loaded gc_* getenv ini_* memory_get_* phpinfo phpversion putenv set_time_limit
    sys_get_temp_dir version_compare`,
  POSIX: 'posix_*',
  PostgreSQL: 'pg_*',
  'Program execution': 'escapeshellarg escapeshellcmd exec passthru proc_* shell_exec system',
  Session: 'session_*',
  SimpleXML: 'simplexml_*',
  Socket: 'socket_*',
  Sodium: 'sodium_*',
  SPL: 'class_implements class_uses iterator_* spl_*',
  SQLSRV: 'sqlsrv_*',
  Stream: 'stream_*',
  String: `addcslashes addslashes bin2hex chr crc32 explode fprintf hex2bin html_entity_decode htmlentities
    htmlspecialchars implode join lcfirst ltrim md5 nl2br number_format ord parse_str printf rtrim setlocale sha1 sprintf
    str_* strcasecmp strcmp strip_tags stripos stripslashes stristr strlen strncmp strpos strrev strrpos strspn strstr
    strtok strtolower strtoupper strtr substr substr_* trim ucfirst ucwords vsprintf wordwrap`,
  URL: 'base64_decode base64_encode http_build_query parse_url rawurldecode rawurlencode urldecode urlencode',
  'Variable handling': `boolval floatval get_debug_type gettype intval is_array is_bool is_callable is_float is_int
    is_iterable is_null is_numeric is_object is_resource is_scalar is_string isset print_r serialize strval unserialize
    unset var_dump var_export`,
  'XML Parser': 'xml_*',
  Zlib: 'gzcompress gzdecode gzencode gzuncompress',
};

export interface Builtins {
  readonly names: readonly string[];
  /** The starts of the names that are not listed. */
  readonly prefixes: readonly string[];
}

export const NO_BUILTINS: Builtins = { names: [], prefixes: [] };

export function isModule(name: string): boolean {
  return Object.keys(MODULES).some((module) => module.toLowerCase() === name.toLowerCase());
}

/** The functions of all but the disabled modules. */
export function builtinFunctions(disabledModules: readonly string[]): Builtins {
  const disabled = disabledModules.map((module) => module.toLowerCase());
  const listed = Object.entries(MODULES).flatMap(([module, functions]) =>
    disabled.includes(module.toLowerCase()) ? [] : functions.split(/\s+/),
  );
  const prefixes = listed.filter((word) => word.endsWith('*')).map((word) => word.slice(0, -1));
  return { names: listed.filter((word) => !word.endsWith('*')), prefixes };
}
