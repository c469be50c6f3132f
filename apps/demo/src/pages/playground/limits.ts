/** How long the user's code may run. */
export const TIME_LIMIT_MS = 5_000;

/** How long typing must pause before the code is run or checked. */
export const TYPING_PAUSE_MS = 250;

/** How long the compiler may take over one question. */
export const COMPILER_LIMIT_MS = 60_000;

/** The characters of code and data in a link, packed. Chat and mail programs cut longer ones. */
export const MAX_LINK_LENGTH = 8_000;
