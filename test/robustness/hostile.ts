import fc from 'fast-check'

const PIECES = [
  ...String.raw`< > " ' & = / \ ; : { } {0} {1 $& $1 $0 $this $value # % @ * <b> </p> </script> <script> </textarea> </title>
    </style> </option> </select> <!-- --> ]]> "> '> onclick=x &lt; &#60; %22 \u0022 */ /* // ../ ~/ javascript: __proto__
    constructor #view/page:page import.meta sourceMappingURL= é 😀`.split(/\s+/),
  ' ',
  '\t',
  '\n',
  '\r',
  '\0',
  '\x85',
  '\u2028',
  '\u2029',
  '\ud800',
  '`',
  '${',
]

/** Text that is made of what means something in HTML, URLs, JSON, JavaScript and format strings. */
export const hostileText = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...PIECES), weight: 5 }, fc.string({ unit: 'binary', maxLength: 2 })), {
    minLength: 1,
    maxLength: 8,
  })
  .map((pieces) => `a${pieces.join('')}`)

/** Keys that a plain JavaScript object inherits, or that the runtime's own objects have. */
export const AWKWARD_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'hasOwnProperty', 'then']
