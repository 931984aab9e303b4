/** The sheet of an address such as 管路!B2, with its file where it has one. A sheet's name may itself hold a "!". */
export const sheetOf = (address: string): string => address.slice(0, Math.max(0, address.lastIndexOf('!')));

/** An address without its sheet: B2 of 管路!B2. */
export const withoutSheet = (address: string): string => address.slice(address.lastIndexOf('!') + 1);
