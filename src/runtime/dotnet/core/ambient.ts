/**
 * What .NET keeps on the thread. A render sets it on entry and after each `await`, and puts it back on
 * return, so renders never see each other's.
 */
export interface Ambient {
  /** A culture name; absent is `en-US`. */
  culture?: string
  /** Option `encode: 'unicode'`. */
  unicode?: boolean
}

export const thread: { ambient: Ambient } = { ambient: {} }
