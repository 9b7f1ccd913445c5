import { declare, type LibraryType } from '../table.ts'
import { lowerFirst, readable, rowsFor } from './modules.ts'
import { formatRows } from './strings.ts'

const RANGE = '#dotnet/collections/list:getRange($0, $1, $2)'
const bytes = { module: 'dotnet/text/bytes' }
const encodings = { module: 'dotnet/text/encodings' }
const writers = { module: 'dotnet/text/writers' }

const binary: LibraryType[] = [
  declare('System', 'static class Convert', bytes, {
    'static string ToBase64String(byte[] inArray)': 'toBase64',
    'static string ToBase64String(byte[] inArray, Base64FormattingOptions options)': '#toBase64($0, $1.value > 0)',
    'static string ToBase64String(byte[] inArray, int offset, int length)': `#toBase64(${RANGE})`,
    'static byte[] FromBase64String(string s)': 'fromBase64',
    'static string ToHexString(byte[] inArray)': '#toHex($0).toUpperCase()',
    'static string ToHexString(byte[] inArray, int offset, int length)': `#toHex(${RANGE}).toUpperCase()`,
    'static string ToHexStringLower(byte[] inArray)': 'toHex',
    'static byte[] FromHexString(string s)': 'fromHex',
  }),
  declare('System', '[Flags] enum Base64FormattingOptions { None = 0, InsertLineBreaks = 1 }'),
  declare('System', 'static class BitConverter', bytes, {
    'static string ToString(byte[] value)': "#toHex($0, '-').toUpperCase()",
  }),
  declare('System.Text', 'abstract class Encoding', encodings, {
    ...rowsFor(
      Object.entries({ UTF8: 'utf8', Default: 'utf8', Unicode: 'utf16', ASCII: 'ascii', Latin1: 'latin1' }),
      ([name, value]) => ({
        [`static Encoding ${name} { get; }`]: `#${value}`,
      }),
    ),
    'static Encoding GetEncoding(string name)': 'getEncoding',
    ...readable('string WebName'),
    'byte[] GetBytes(string s)': 'getBytes',
    'byte[] GetBytes(char[] chars)': '#getBytes($this, #dotnet/text/substring:fromChars($0))',
    'int GetByteCount(string s)': '#getBytes($this, $0).length',
    'string GetString(byte[] bytes)': 'getString',
    'string GetString(byte[] bytes, int index, int count)': `#getString($this, ${RANGE})`,
  }),
  declare('System.Text', 'class UTF8Encoding : Encoding', encodings, {
    'UTF8Encoding(bool encoderShouldEmitUTF8Identifier = false)': '#utf8',
  }),
]

const path = declare(
  'System.IO',
  'static class Path',
  { module: 'dotnet/text/paths' },
  {
    ...rowsFor(['DirectorySeparatorChar', 'AltDirectorySeparatorChar'], (name) => ({
      [`static readonly char ${name}`]: '#dotnet/core/char:char(47)',
    })),
    'static char[] GetInvalidFileNameChars()': "#dotnet/core/char:charsOf('\\0/')",
    ...rowsFor(['GetFileName', 'GetExtension', 'GetFileNameWithoutExtension', 'GetDirectoryName'], (name) => ({
      [`static string ${name}(string path)`]: lowerFirst(name),
    })),
    'static string ChangeExtension(string path, string extension)': 'changeExtension',
    'static bool HasExtension(string path)': '!!#getExtension($0)',
    'static bool IsPathRooted(string path)': 'isPathRooted',
    'static string Combine(params string[] paths)': 'combine',
    'static string Join(params string[] paths)': 'join',
  },
)

const writing: LibraryType[] = [
  declare('System.IO', 'abstract class TextWriter : IDisposable', writers, {
    ...rowsFor(['Write', 'WriteLine'], (name) => ({
      ...rowsFor(['string', 'object'], (type) => ({ [`void ${name}(${type} value)`]: lowerFirst(name) })),
      [`void ${name}(char[] buffer)`]: `#${lowerFirst(name)}($this, #dotnet/text/substring:fromChars($0))`,
      [`Task ${name}Async(string value)`]: { js: lowerFirst(name), completed: true },
      ...formatRows(`void ${name}`, (text) => `#${lowerFirst(name)}($this, ${text})`, [false]),
    })),
    'void WriteLine()': 'writeLine',
    'string NewLine { get; }': "'\\n'",
    ...rowsFor(['Flush', 'Close', 'Dispose'], (name) => ({ [`void ${name}()`]: 'void $this' })),
  }),
  declare('System.IO', 'class StringWriter : TextWriter', writers, {
    'StringWriter()': 'stringWriter',
    'StringWriter(StringBuilder sb)': 'stringWriter',
    'StringBuilder GetStringBuilder()': '$this.builder',
  }),
]

export const io: LibraryType[] = [
  ...binary,
  path,
  ...writing,
  declare('System', 'static class Environment', {}, { 'static string NewLine { get; }': "'\\n'" }),
]
