/** How long the user's code may run. */
export const TIME_LIMIT_MS = 5_000;
