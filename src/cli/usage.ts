/** A wrong call, as against a mistake in the application. The command exits with 2. */
export class UsageError extends Error {}
