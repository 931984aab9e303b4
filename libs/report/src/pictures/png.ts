import { readFile } from 'node:fs/promises';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

let loaded: Promise<void> | undefined;

/** The WebAssembly build can be told to free its pixels. The native one keeps them until a garbage collection. */
export async function pngOf(svg: string, zoom = 1): Promise<Buffer> {
  await (loaded ??= readFile(require.resolve('@resvg/resvg-wasm/index_bg.wasm')).then(initWasm));
  const drawing = new Resvg(svg, { fitTo: { mode: 'zoom', value: zoom }, background: 'white' });
  const image = drawing.render();
  try {
    return Buffer.from(image.asPng());
  } finally {
    image.free();
    drawing.free();
  }
}
