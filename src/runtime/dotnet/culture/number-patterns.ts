// Layouts by the numbers that `NumberFormatInfo` has for them: `n` is the amount, and `$` the currency or percent sign.

export const NUMBER_NEGATIVE = ['(n)', '-n', '- n', 'n-', 'n -']
export const CURRENCY_POSITIVE = ['$n', 'n$', '$ n', 'n $']
export const CURRENCY_NEGATIVE =
  /* @__PURE__ */ '($n)|-$n|$-n|$n-|(n$)|-n$|n-$|n$-|-n $|-$ n|n $-|$ n-|$ -n|n- $|($ n)|(n $)|$- n'.split('|')
export const PERCENT_POSITIVE = ['n $', 'n$', '$n', '$ n']
export const PERCENT_NEGATIVE = /* @__PURE__ */ '-n $|-n$|-$n|$-n|$n-|n-$|n$-|-$ n|n $-|$ n-|$ -n|n- $'.split('|')
