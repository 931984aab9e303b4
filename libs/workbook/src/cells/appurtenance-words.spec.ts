import { mentionsIn } from './appurtenance-words';

const built = (typed: string): string =>
  mentionsIn(typed)
    .filter(({ isDenied }) => !isDenied)
    .map(({ kind, size, station, shift, end }) => [kind, size, station, shift, end].filter(Boolean).join(' '))
    .join(', ');

it.each([
  ['空気弁', 'air-valve'],
  ['急速空気弁工 φ２５', 'air-valve 25'],
  ['ＡＶ-1', 'air-valve'],
  ['A.V 25A', 'air-valve 25'],
  ['ｴｱｰﾊﾞﾙﾌﾞ', 'air-valve'],
  ['泥吐き', 'drain'],
  ['排泥弁75mm', 'drain 75'],
  ['排泥用仕切弁', 'drain'],
  ['排泥工(仕切弁φ75)', 'drain 75'],
  ['ソフトシール仕切弁', 'valve'],
  ['空気弁付消火栓', 'air-valve, hydrant'],
  ['橋梁添架 L=12m', 'pipe-bridge'],
  ['伏せ越し', 'siphon'],
  ['制水弁φ200、空気弁φ25×2', 'valve 200, air-valve 25'],
  ['φ200制水弁 φ25空気弁', 'valve 200, air-valve 25'],
  ['制水弁(φ200)空気弁(φ25)', 'valve 200, air-valve 25'],
  ['1号分水工・制水弁・排泥工', 'valve, drain'],
  ['Air valve DN50, washout', 'air-valve 50, drain'],
  ['空気弁(No.3+20.5)', 'air-valve No.3+20.5'],
  ['No.2空気弁', 'air-valve'],
  ['10m手前に仕切弁、排泥工(下流5m)', 'valve -10, drain 5'],
  ['空気弁 +15m', 'air-valve 15'],
  ['終点に排泥工', 'drain to'],
  ['空気弁なし', ''],
  ['排泥工は不要', ''],
  ['空気弁(撤去)', ''],
  ['空気弁の要否を検討', ''],
  ['空気弁・排泥工なし', ''],
  ['空気弁あり、排泥工無し', 'air-valve'],
  ['空気弁不要 制水弁φ150', 'valve 150'],
  ['空気弁、分水なし', 'air-valve'],
  ['空気弁 分水なし', 'air-valve'],
  ['no air valve, drain', 'drain'],
  ['空気弁まで120m', ''],
  ['排水路横断 減圧弁 給水栓 PAVED drainage', ''],
])('reads "%s" as "%s"', (typed, expected) => {
  expect(built(typed)).toBe(expected);
});
