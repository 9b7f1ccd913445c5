import { expect, test } from 'vitest'
import { show, viewOf } from './show.ts'

test.each([
  ['a<b> c = { }, d;', '(local (namedType a [b]) [(c (newArray 1 bare)) d])'],
  ['a? b = c;', '(local (nullableType a) [(b c)])'],
  ['(int a, b) c;', '(local (tupleType [(int a) b]) [c])'],
  ['int[][,] a;', '(local (arrayType (arrayType int 2) 1) [a])'],
  ['await a;', '(expression (await a))'],
  ['await using var a = b;', '(local await using var [(a b)])'],
  ['a?.b = 1;', '(expression (assignment (member a b optional) 1))'],
  ['static T f<T>(T a) where T : new() => a;', '(localFunction (method [static] f T [(T [new])] [(T a)] a))'],
  ['if (a) if (b) ; else { }', '(if [(a (if [(b (block))] (block)))])'],
  ['if (a) { } else if (b) { } else { }', '(if [(a (block)) (b (block))] (block))'],
  [
    'for (a = 0, b++; ; a--) break;',
    '(for [(expression (assignment a 0)) (expression (increment ++ b))] [(increment -- a)] (break))',
  ],
  ['await foreach (var (a, b) in c) { }', '(foreach isAwait (declaration var (variables [a b])) c (block))'],
  [
    'switch (a, b) { case C when d: default: goto case 1; }',
    '(switch (tuple [a b]) [([((constantPattern C) d) ()] [(goto 1)])])',
  ],
  ['try { } catch (E e) when (a) { throw; } finally { }', '(try (block) [(E e a (block [(throw)]))] (block))'],
  ['a: yield return 1;', '(labeled a (yieldReturn 1))'],
  ['unchecked { }', '(checked (block))'],
  ['fixed (int* a = &b) { }', '(unsupported a `fixed` statement)'],
  ['ref int a = ref b;', '(local (unsupportedType a `ref` type) [(a (unsupported a `ref` expression))])'],
])('%s', (code, tree) => expect(viewOf(`@{ ${code} }`).body.map(show)).toEqual([tree]))
