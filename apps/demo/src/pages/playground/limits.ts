/** How long the user's code may run. */
export const TIME_LIMIT_MS = 5_000;

/** How long typing must pause before the code is run or checked. */
export const TYPING_PAUSE_MS = 250;

/** How long the compiler may take over one question. */
export const COMPILER_LIMIT_MS = 60_000;

/** The characters of code and data in a link, packed. Chat and mail programs cut longer ones. */
export const MAX_LINK_LENGTH = 8_000;

/** The characters of one piece of data that is saved. A site has about 5,000,000 in all. */
export const MAX_SAVED_LENGTH = 500_000;
