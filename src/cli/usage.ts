/** A wrong call, as against a mistake in the application. The command exits with 2. */
export class UsageError extends Error {}

/** A right call that could not be carried out. The command exits with 1. */
export class Failure extends Error {}
