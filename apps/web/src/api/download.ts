import { request } from './client';

export function fileNameOf(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  if (encoded) return decodeURIComponent(encoded);
  return /filename="((?:[^"\\]|\\.)*)"/.exec(disposition)?.[1].replace(/\\(.)/g, '$1') ?? '';
}

/** Fetches first and saves afterwards, so that a refusal shows on the page and is not saved as the file. */
export async function download(url: string): Promise<void> {
  const response = await request(url);
  const link = document.createElement('a');
  link.download = fileNameOf(response.headers.get('Content-Disposition') ?? '');
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
