import { type ChoiceNode, isRequired, type ScalarNode } from '../plan/nodes'

/**
 * An expression that is true if `variable` is a usual value for the node, and then leaves the
 * converted value in it. Otherwise it leaves the variable as it was, for the interpreter.
 */
export function usualLeaf(
  node: ScalarNode | ChoiceNode,
  variable: string,
  text: boolean,
  reference: () => string,
): string {
  const is = (type: string, value = variable): string => `typeof ${value} === '${type}'`
  // Two comparisons are less machine code than `typeof` is for this type.
  const isBoolean = `(${variable} === true || ${variable} === false)`
  const converts = (call: string, test: string): string =>
    `${is('string')} && (read = ${call}, ${test}) && (${variable} = read, true)`
  const filled = isRequired(node) ? ` && !isBlank(${variable})` : ''

  if (node.kind === 'choice') {
    const listed = node.values.map((value) => `${variable} === ${JSON.stringify(value)}`)
    const asSent = `(${listed.join(' || ')})${filled}`
    if (!text) return asSent
    const isConverted = `${is('number', 'read')} || ${is('boolean', 'read')}`
    return `${asSent} || ${converts(`readLeaf(${reference()}, ${variable}, true)`, isConverted)}`
  }
  const fromText = (test: string): string => converts(`fromText('${node.type}', ${variable})`, test)
  switch (node.type) {
    case 'any':
      return `(${is('string')} || ${is('number')} || ${isBoolean} || ${variable} === null)${filled}`
    case 'string':
      return `${is('string')}${filled}`
    case 'number':
      return text ? fromText(is('number', 'read')) : `isFinite(${variable})`
    case 'integer':
      return text ? fromText(is('number', 'read')) : `isSafeInteger(${variable})`
    case 'boolean':
      return text ? fromText(is('boolean', 'read')) : isBoolean
    case 'date':
      return converts(`parseIsoDate(${variable})`, 'read !== undefined')
    case 'file':
      return 'false'
  }
}
