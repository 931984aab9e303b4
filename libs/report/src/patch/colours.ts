import { type Element } from './element';
import { firstFree } from './parts';
import { type StyleTable } from './style-table';

const KEEPER_NAME = /^pipeaudit \d+: ([^]*)$/;

const numberIn = (entry: Element | undefined, attribute: string): number =>
  Number(entry?.get(attribute) ?? 0);

/**
 * Gives a cell's style another fill, in a way that can be undone after someone has edited and saved the workbook.
 * The coloured style is based on a hidden named style, its keeper, which holds the cell's own fill and the name of
 * the style that the cell was based on. Spreadsheet programs renumber styles, but they keep the named ones.
 */
export class Colours {
  /** By the parent style and the fill that they keep. */
  private readonly keepers = new Map<string, number>();
  private readonly coloured = new Map<string, number>();
  private readonly named = new Map<string, number>();

  /** Takes the colours of `palette`, as RGB, off every style that has one. */
  constructor(
    private readonly styles: StyleTable,
    palette: readonly string[],
  ) {
    for (const style of styles.entries('cellStyles'))
      this.named.set(style.get('name') ?? '', numberIn(style, 'xfId'));
    const kept = new Map<number, { parent: number; fill: number }>();
    for (const [name, id] of this.named) {
      const parentName = KEEPER_NAME.exec(name)?.[1];
      if (parentName === undefined) continue;
      const parent = this.named.get(parentName) ?? 0;
      const fill = numberIn(styles.entries('cellStyleXfs')[id], 'fillId');
      kept.set(id, { parent, fill });
      this.keepers.set(`${parent} ${fill}`, id);
    }
    const isOurs = styles
      .entries('fills')
      .map((fill) =>
        palette.includes(fill.child('patternFill')?.child('fgColor')?.get('rgb')?.slice(-6) ?? ''),
      );
    for (const style of styles.entries('cellXfs')) {
      const before = kept.get(numberIn(style, 'xfId'));
      if (isOurs[numberIn(style, 'fillId')]) style.set('fillId', before?.fill ?? 0);
      if (before) style.set('xfId', before.parent);
    }
  }

  /** The style that differs from style `id` only by its fill. */
  styleWith(id: number, rgb: string): number {
    const key = `${id} ${rgb}`;
    if (!this.coloured.has(key)) {
      const { styles } = this;
      const style = (styles.entries('cellXfs')[id] ?? styles.entries('cellXfs')[0]).copy();
      if (style.name !== 'xf') throw new Error(`a style is held in ${style.name}`);
      const fill = `<fill><patternFill patternType="solid"><fgColor rgb="FF${rgb}"/><bgColor indexed="64"/></patternFill></fill>`;
      style.set('xfId', this.keeperOf(numberIn(style, 'xfId'), numberIn(style, 'fillId')));
      style.set('fillId', styles.idOf('fills', fill)).set('applyFill', 1);
      this.coloured.set(key, styles.idOf('cellXfs', style));
    }
    return this.coloured.get(key)!;
  }

  private keeperOf(parent: number, fill: number): number {
    const key = `${parent} ${fill}`;
    if (!this.keepers.has(key)) {
      const { styles, named } = this;
      const parents = styles.entries('cellStyleXfs');
      const keeper = (parents[parent] ?? parents[0]).copy().set('fillId', fill).set('applyFill', 1);
      const id = styles.append('cellStyleXfs', keeper);
      const suffix = `: ${[...named].find(([, one]) => one === parent)?.[0].slice(0, 200) ?? ''}`;
      const name = firstFree('pipeaudit #', (start) => named.has(start + suffix)) + suffix;
      styles.append('cellStyles', keeper.make(`<cellStyle xfId="${id}" hidden="1"/>`).set('name', name));
      named.set(name, id);
      this.keepers.set(key, id);
    }
    return this.keepers.get(key)!;
  }
}
