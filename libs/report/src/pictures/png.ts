import { readFile } from 'node:fs/promises';
import { MessageChannel } from 'node:worker_threads';
import { crc32, deflateSync } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** 8 bits to each of red, green, blue and alpha; deflated; not interlaced. */
const FORMAT = [8, 6, 0, 0, 0];
const NO_FILTER = 0;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Buffer[]): Buffer[] {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return [uint32(body.length - type.length), body, uint32(crc32(body))];
}

/** Kept from one picture to the next, since fresh memory costs more than the compression. */
let scratch = Buffer.alloc(0);

/** Node's zlib packs an opaque picture several times faster than resvg or a JavaScript encoder does. */
function encode(pixels: Uint8Array, width: number, height: number): Buffer {
  const stride = 4 * width;
  const size = (stride + 1) * height;
  if (scratch.length < size) scratch = Buffer.alloc(size);
  const rows = scratch.subarray(0, size);
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = NO_FILTER;
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  return Buffer.concat([
    SIGNATURE,
    ...chunk('IHDR', uint32(width), uint32(height), Buffer.from(FORMAT)),
    ...chunk('IDAT', deflateSync(rows, { level: 2 })),
    ...chunk('IEND'),
  ]);
}

const nowhere = new MessageChannel().port1;
nowhere.close();

/** Frees the memory at once. Left to the collector, a few reports' pixels bring on a full collection. */
function release({ buffer }: Uint8Array): void {
  nowhere.postMessage(null, [buffer as ArrayBuffer]);
}

let loaded: Promise<void> | undefined;

/** The WebAssembly build can be told to free its pixels. The native one keeps them until a collection. */
export async function pngOf(svg: string, zoom = 1): Promise<Buffer> {
  await (loaded ??= readFile(require.resolve('@resvg/resvg-wasm/index_bg.wasm')).then(initWasm));
  const drawing = new Resvg(svg, { fitTo: { mode: 'zoom', value: zoom }, background: 'white' });
  const image = drawing.render();
  try {
    const { pixels } = image;
    const png = encode(pixels, image.width, image.height);
    release(pixels);
    return png;
  } finally {
    image.free();
    drawing.free();
  }
}
