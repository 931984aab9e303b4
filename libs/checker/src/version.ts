/** The release. A result from another one is checked again. */
export const CHECKER_VERSION = '0.2.0';
