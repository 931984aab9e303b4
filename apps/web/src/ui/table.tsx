import { type ReactNode, useState } from 'react';

export interface Column<Item> {
  header: string;
  cell: (item: Item) => ReactNode;
  /** `number` is right-aligned, `tight` never wraps, and `wide` takes the spare width. */
  kind?: 'number' | 'tight' | 'wide';
  /** Its cell is the button that opens the row's detail. */
  opens?: boolean;
}

interface RowProps<Item> {
  /** A column that does not apply may be given as false. */
  columns: (Column<Item> | false)[];
  detail?: (item: Item) => ReactNode;
}

interface TableProps<Item> extends RowProps<Item> {
  label: string;
  items: readonly Item[];
  keyOf?: (item: Item) => string;
}

function Row<Item>(
  props: { item: Item; columns: Column<Item>[] } & Pick<RowProps<Item>, 'detail'>,
): ReactNode {
  const { item, columns, detail } = props;
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <tr className={isOpen ? 'open' : undefined}>
        {columns.map(({ cell, kind, opens }, index) => (
          <td key={index} className={kind}>
            {opens ? (
              <button className="opener" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
                {cell(item)}
              </button>
            ) : (
              cell(item)
            )}
          </td>
        ))}
      </tr>
      {isOpen && (
        <tr className="detail">
          <td colSpan={columns.length}>{detail?.(item)}</td>
        </tr>
      )}
    </>
  );
}

export function Table<Item>({ label, items, keyOf, columns: given, detail }: TableProps<Item>): ReactNode {
  const columns = given.filter((column) => column !== false);
  // A workbook may repeat an id, and its rows must still be told apart.
  const seen = new Map<string, number>();
  const uniqueKey = (item: Item): string => {
    const key = keyOf?.(item) ?? '';
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${seen.get(key)} ${key}`;
  };
  return (
    <div className="scroller">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ header, kind }, index) => (
              <th key={index} scope="col" className={kind}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <Row key={uniqueKey(item)} item={item} columns={columns} detail={detail} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
