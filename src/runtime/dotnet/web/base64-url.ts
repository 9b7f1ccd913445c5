import { fromBase64, toBase64 } from '../text/bytes.ts'

export const toBase64Url = (bytes: number[]): string =>
  toBase64(bytes).replace(/=+$/, '').replaceAll('+', '-').replaceAll('/', '_')

export const fromBase64Url = (text: string): number[] =>
  fromBase64(text.replaceAll('-', '+').replaceAll('_', '/') + '='.repeat(-text.length & 3))
