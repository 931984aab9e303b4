/** Raised whenever the same bytes may give another Design, so that stored designs are read again. */
export const READER_VERSION = 2;
