import { invalidOperation, type Exception } from '../core/exception.ts'

export const noElements = (): Exception => invalidOperation('Sequence contains no elements')

export const noMatch = (): Exception => invalidOperation('Sequence contains no matching element')

export const severalElements = (hasTest: boolean): Exception =>
  invalidOperation(`Sequence contains more than one ${hasTest ? 'matching ' : ''}element`)
