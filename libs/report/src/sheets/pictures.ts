import { type Result } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { type Picture, picturesOf } from '../pictures';
import { WIDTH } from '../pictures/frame';
import { pngOf } from '../pictures/png';
import { type Page } from '../xlsx/book';

const MOST_SECTIONS = 2;
/** Pixels of the PNG to a pixel of the screen: 120 to the inch on paper. */
const ZOOM = 1.25;
const PIXELS_PER_WIDTH = 7;
const FL_PLOTS = text('FL の深度分布', 'FL against depth');

/** The long sections, the network diagram and the plots of FL, each on a printed page of its own. */
export async function picturesPage(result: Result): Promise<Page | false> {
  const { lang } = result;
  const pictures = picturesOf(result, MOST_SECTIONS);
  if (pictures.length === 0) return false;
  const pngs = await Promise.all(pictures.map((picture) => pngOf(picture.svg(), ZOOM)));
  const has = (wanted: Picture['kind']): boolean => pictures.some(({ kind }) => kind === wanted);
  const about = has('section')
    ? text(
        '主な経路の縦断図と、判定を示した管路系統図',
        'Long sections of the main routes, and the network by status',
      )
    : text(
        '判定を示した管路系統図（標高が不明のため縦断図はありません）',
        'The network by status. No levels are known, so there is no long section',
      );
  return {
    name: text('図', 'Figures')[lang],
    about: [has('network') && about[lang], has('liquefaction') && FL_PLOTS[lang]]
      .filter(Boolean)
      .join(text('、', '. ')[lang]),
    widths: [Math.ceil(WIDTH / PIXELS_PER_WIDTH) + 2],
    write(sheet) {
      pictures.forEach((picture, index) => {
        if (index > 0) sheet.pageBreak();
        const { width, height, description } = picture;
        sheet.picture({ png: pngs[index], width, height, description });
        sheet.note(description);
      });
    },
  };
}
