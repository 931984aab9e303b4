import type { CellsView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Loaded } from '../ui/loaded';

/** More cells than this are listed, but have no button. */
const MOST_BUTTONS = 12;

function Grid({
  view: { sheet, columns, rows },
  at,
  cells,
}: {
  view: CellsView;
  at: string;
  cells: string[];
}): ReactNode {
  const { t } = useLang();
  if (rows.length === 0) return null;
  const label = t(`シート「${sheet}」の該当箇所`, `The cells on sheet ${sheet}`);
  const classOf = (address: string): string | undefined =>
    address === at ? 'chosen' : cells.includes(address) ? 'cited' : undefined;
  return (
    <div className="cell-window" role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, isHeading, cells: values }) => (
            <tr key={row} className={isHeading ? 'headings' : undefined}>
              <th scope="row">{row}</th>
              {values.map((value, index) => {
                const address = `${sheet}!${columns[index]}${row}`;
                return (
                  <td key={index} className={classOf(address)} aria-current={address === at || undefined}>
                    {value}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A finding's cells, and the consultant's sheet around the one that is chosen. */
export function CellWindow({ id, cells }: { id: string; cells: string[] }): ReactNode {
  const { t } = useLang();
  const [at, setAt] = useState(cells[0]);
  const query = useApi<CellsView>(api('submissions', id, 'cells'), { at });
  return (
    <div className="stack close">
      <div className="row">
        {cells.slice(0, MOST_BUTTONS).map((cell) => (
          <button
            key={cell}
            type="button"
            className="link"
            aria-pressed={cell === at}
            onClick={() => setAt(cell)}
          >
            {cell}
          </button>
        ))}
        {cells.slice(MOST_BUTTONS).join(t('、', ', '))}
      </div>
      <Loaded query={query}>{(view) => <Grid view={view} at={at} cells={cells} />}</Loaded>
    </div>
  );
}
