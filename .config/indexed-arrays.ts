import MagicString from 'magic-string'
import ts from 'typescript'

function openProgram(tsconfig) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, ts.sys)
  return ts.createProgram(fileNames, options)
}

function isArray(checker, node) {
  const type = checker.getTypeAtLocation(node)
  return (type.isUnion() ? type.types : [type]).every((each) => checker.isArrayType(each) || checker.isTupleType(each))
}

/** `for (const x of list) …` counts through the list. */
function indexLoop({ initializer, expression, statement, pos }, text) {
  const [list, at] = [`list$${pos}`, `at$${pos}`]
  const declaration = text.slice(initializer.getStart(), initializer.end)
  text
    .overwrite(initializer.getStart(), expression.getStart(), `let ${at} = 0, ${list} = (`)
    .appendLeft(expression.end, `); ${at} < ${list}.length; ${at}++`)
    .prependRight(statement.getStart(), `{ ${declaration} = ${list}[${at}]; `)
    .appendLeft(statement.end, '}')
}

/** `[a, , b]` becomes `{ 0: a, 2: b }`. */
function indexPattern(pattern, text) {
  const start = pattern.getStart()
  text.update(start, start + 1, '{').update(pattern.end - 1, pattern.end, '}')
  for (const [at, element] of pattern.elements.entries()) {
    if (!ts.isOmittedExpression(element)) text.prependRight(element.getStart(), `${at}: `)
    else text.remove(element.pos, text.original.indexOf(',', element.pos) + 1)
  }
}

function indexArrays(file, checker) {
  const text = new MagicString(file.text)
  const visit = (node) => {
    ts.forEachChild(node, visit)
    if (ts.isForOfStatement(node) && !node.awaitModifier && isArray(checker, node.expression)) indexLoop(node, text)
    if (ts.isArrayBindingPattern(node) && !node.elements.some((each) => each.dotDotDotToken) && isArray(checker, node))
      indexPattern(node, text)
  }
  visit(file)
  return text.toString()
}

/**
 * Reads arrays by index where the source iterates over them. Until V8 has optimized a function, an iterator costs
 * several calls for each item, and it makes the function slow to optimize.
 */
export function indexedArrays(tsconfig) {
  let program
  return {
    name: 'indexed-arrays',
    load(id) {
      const file = /(?<!\.d)\.ts$/.test(id) && (program ??= openProgram(tsconfig)).getSourceFile(id)
      return file ? indexArrays(file, program.getTypeChecker()) : null
    },
  }
}
