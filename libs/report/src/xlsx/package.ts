import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const DEFLATED = 8;
const FLUSH_CHARACTERS = 60_000;

/** One file of a package. It is deflated as it is written, so a sheet's XML is never in memory whole. */
export class Part {
  private readonly pieces: Buffer[] = [];
  private pending = '';
  private size = 0;
  private crc = 0;

  constructor(
    private readonly name: string,
    private readonly level: number,
  ) {}

  write(content: string | Uint8Array): void {
    if (typeof content === 'string') {
      this.pending += content;
      if (this.pending.length > FLUSH_CHARACTERS) this.flush();
    } else {
      this.flush();
      this.deflate(content, constants.Z_SYNC_FLUSH);
    }
  }

  addTo(zip: Zip): void {
    this.deflate(Buffer.from(this.pending), constants.Z_FINISH);
    const { name: filename, size, crc } = this;
    const file: ZipInputFile = { filename, size, crc, compression: DEFLATED };
    zip.add(file);
    file.ondata!(null, Buffer.concat(this.pieces), true);
  }

  private flush(): void {
    if (this.pending) this.deflate(Buffer.from(this.pending), constants.Z_SYNC_FLUSH);
    this.pending = '';
  }

  /** A sync flush ends on a whole byte and leaves the stream open, so the pieces can be joined into one stream. */
  private deflate(bytes: Uint8Array, finishFlush: number): void {
    // Given no bytes, zlib may return its initial value in place of the running one.
    if (bytes.length > 0) this.crc = crc32(bytes, this.crc);
    this.size += bytes.length;
    this.pieces.push(deflateRawSync(bytes, { level: this.level, finishFlush }));
  }
}

/** The zip that holds a workbook's parts. writer.ts says what writing it ourselves buys. */
export class Package {
  private readonly parts: Part[] = [];

  open(name: string, level: number = constants.Z_BEST_SPEED): Part {
    const part = new Part(name.replace(/^\//, ''), level);
    this.parts.push(part);
    return part;
  }

  /** Text is compressed. Bytes are taken to be so already. */
  add(name: string, content: string | Uint8Array): void {
    this.open(name, typeof content === 'string' ? undefined : constants.Z_NO_COMPRESSION).write(content);
  }

  finish(): Buffer {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    for (const part of this.parts) part.addTo(zip);
    zip.end();
    return Buffer.concat(chunks);
  }
}
