import { define } from './define.ts'

export const compilerFault = define(
  { code: 'compiler-fault', about: 'The compiler itself failed on a view.' },
  (cause: string) => [
    `This view could not be checked, through a fault in the compiler: ${cause}`,
    'Please report it with the view. Until then, leave the view out with option `exclude`.',
  ],
)
