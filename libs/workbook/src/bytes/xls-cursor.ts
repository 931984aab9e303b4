/** Reads the fields of an .xls record in turn. It throws at the record's end. */
export class Cursor {
  constructor(
    private readonly data: Buffer,
    private at = 0,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.data.length;
  }

  byte(): number {
    return this.data[this.skip(1)];
  }

  word(): number {
    return this.data.readUInt16LE(this.skip(2));
  }

  long(): number {
    return this.data.readUInt32LE(this.skip(4));
  }

  double(): number {
    return this.data.readDoubleLE(this.skip(8));
  }

  /** A byte that tells how wide the characters are, and then the characters. */
  text(length: number): string {
    const isWide = this.byte() & 1;
    return this.bytes(isWide ? 2 * length : length).toString(isWide ? 'utf16le' : 'latin1');
  }

  bytes(length = this.data.length - this.at): Buffer {
    return this.data.subarray(this.skip(length), this.at);
  }

  /** Returns where the skipped bytes begin. */
  skip(length: number): number {
    if (this.at + length > this.data.length) throw new RangeError('the record is cut short');
    return (this.at += length) - length;
  }
}

/** Nothing, where the bytes are damaged or hold what we do not know. */
export function attempt<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
