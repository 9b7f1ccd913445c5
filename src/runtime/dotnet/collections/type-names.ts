export const ENUMERABLE = 'System.Collections.IEnumerable'
export const GENERIC_ENUMERABLE = 'System.Collections.Generic.IEnumerable`1'
export const DICTIONARY = 'System.Collections.Generic.Dictionary`2'
export const HASH_SET = 'System.Collections.Generic.HashSet`1'
