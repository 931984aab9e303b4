const MB = 1024 * 1024;

/** What the reader accepts. Each is far above any real design, and is enforced before the memory is spent. */
export const LIMITS = {
  /** One file as given, a zip included. Here and below, files that are checked together count as one. */
  fileBytes: 100 * MB,
  /** One workbook, unpacked. */
  unpackedBytes: 256 * MB,
  /** All the workbooks of a zip, with those of the zips inside it. */
  zipBytes: 2048 * MB,
  /** The entries of a workbook, or of a zip with the zips inside it. */
  zipEntries: 10_000,
  /** How deep zips may be nested. */
  zipDepth: 3,
  sheets: 500,
  /** The filled cells of a workbook, or the fields of an EPANET file. */
  cells: 500_000,
  /** The cells of the tables that are read, with the blank ones and those that a default fills. */
  tableCells: 1_000_000,
  /** Tables, each printed page as one, and labelled values. */
  tables: 5000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MB)} MB`;
}
