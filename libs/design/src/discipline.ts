import { text } from './text';

/** The parts of a review. Each has a verdict of its own, and a review can be limited to some of them. */
export const DISCIPLINES = {
  hydraulics: text('水理', 'Hydraulics'),
  hammer: text('水撃圧', 'Water hammer'),
  strength: text('管体構造', 'Strength'),
  ground: text('埋設・基礎', 'Ground'),
  thrust: text('スラスト', 'Thrust'),
  sewers: text('下水道', 'Sewers'),
};
export type Discipline = keyof typeof DISCIPLINES;
