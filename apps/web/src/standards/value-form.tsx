import { type ReactNode, useState } from 'react';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/fields';
import { ValueCell, type ValueProps, wordOf } from './value-cell';
import { blankOf, isSingle, optionOf, partOf, type Schema, shapeOf } from './value-schema';

type Fields = [name: string, schema: Schema][];

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The props of one field or item of a value. */
function inside(props: ValueProps, key: string | number, schema: Schema, name: string): ValueProps {
  const { value, other, words, label, onChange } = props;
  const withPart = (part: unknown): unknown =>
    typeof key === 'number'
      ? Object.assign([...listIn(value)], { [key]: part ?? null })
      : { ...(value as object), [key]: part };
  return {
    schema,
    words,
    value: partOf(value, key),
    other: partOf(other, key),
    label: `${label} ${name}`,
    onChange: onChange && ((part) => onChange(withPart(part))),
  };
}

function Action({ of, words, onClick }: { of: string; words: string; onClick: () => void }): ReactNode {
  return (
    <Button className="small" aria-label={`${of} ${words}`} onClick={onClick}>
      {words}
    </Button>
  );
}

function NamedRows({
  fields,
  onRemove,
  ...props
}: ValueProps & { fields: Fields; onRemove?: (name: string) => void }): ReactNode {
  const { t } = useLang();
  return (
    <table className="values">
      <tbody>
        {fields.map(([name, schema]) => {
          const part = inside(props, name, schema, wordOf(name, props.words, t));
          return (
            <tr key={name}>
              <th scope="row">{wordOf(name, props.words, t)}</th>
              <td>
                <ValueForm {...part} />
              </td>
              {onRemove && (
                <td>
                  <Action of={part.label} words={t('削除', 'Remove')} onClick={() => onRemove(name)} />
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function KeyedRows({ item, ...props }: ValueProps & { item: Schema }): ReactNode {
  const { t } = useLang();
  const [typed, setTyped] = useState('');
  const { value, label, onChange } = props;
  const rows = Object.entries<unknown>({ ...(value as object) });
  const name = typed.normalize('NFKC').trim();
  const add = (): void => {
    if (name && !rows.some(([key]) => key === name))
      onChange?.({ ...(value as object), [name]: blankOf(item) ?? null });
    setTyped('');
  };
  // A row stays while its cell is empty, so that its number can be typed again.
  const keep = (next: unknown): void =>
    onChange?.(
      Object.fromEntries(
        Object.entries<unknown>({ ...(next as object) }).map(([key, part]) => [key, part ?? null]),
      ),
    );
  return (
    <div className="stack close">
      <NamedRows
        {...props}
        fields={rows.map(([key]) => [key, item])}
        onChange={onChange && keep}
        onRemove={onChange && ((gone) => onChange(Object.fromEntries(rows.filter(([key]) => key !== gone))))}
      />
      {onChange && (
        <div className="row">
          <input
            aria-label={`${label} ${t('追加する行の見出し', 'Heading of a new row')}`}
            placeholder={t('呼び径など', 'Size or name')}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Action of={label} words={t('行を追加', 'Add a row')} onClick={add} />
        </div>
      )}
    </div>
  );
}

function Rows({ item, ...props }: ValueProps & { item: Schema }): ReactNode {
  const { t } = useLang();
  const { value, words, label, onChange } = props;
  const rows = listIn(value);
  const shape = shapeOf(item);
  // A column that is empty in every row matters only to someone who may fill it in.
  const fields =
    shape.kind === 'fields'
      ? shape.fields.filter(([name]) => onChange ?? rows.some((row) => partOf(row, name) !== undefined))
      : undefined;
  const insert = (at: number): void => onChange?.(rows.toSpliced(at, 0, blankOf(item)));
  return (
    <div className="stack close">
      <table className="values">
        {fields && (
          <thead>
            <tr>
              {fields.map(([name]) => (
                <th key={name} scope="col">
                  {wordOf(name, words, t)}
                </th>
              ))}
              {onChange && <td />}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((_, at) => {
            const row = inside(props, at, item, t(`${at + 1} 行目`, `row ${at + 1}`));
            const cells = fields?.map(([name, schema]) =>
              inside(row, name, schema, wordOf(name, words, t)),
            ) ?? [row];
            return (
              <tr key={at}>
                {cells.map((cell, column) => (
                  <td key={column}>
                    <ValueForm {...cell} />
                  </td>
                ))}
                {onChange && (
                  <td>
                    <Action of={row.label} words={t('上に挿入', 'Insert above')} onClick={() => insert(at)} />{' '}
                    <Action
                      of={row.label}
                      words={t('削除', 'Remove')}
                      onClick={() => onChange(rows.toSpliced(at, 1))}
                    />
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {onChange && (
        <div>
          <Action of={label} words={t('行を追加', 'Add a row')} onClick={() => insert(rows.length)} />
        </div>
      )}
    </div>
  );
}

/** Single values side by side. With `item`, their number may change. */
function Line({ items, item, ...props }: ValueProps & { items: Schema[]; item?: Schema }): ReactNode {
  const { t } = useLang();
  const { value, label, onChange } = props;
  return (
    <div className="row value-line">
      {items.map((schema, at) => {
        const part = inside(props, at, schema, t(`${at + 1} 番目`, `no. ${at + 1}`));
        return (
          <span key={at}>
            <ValueForm {...part} />
            {item && onChange && (
              <Action
                of={part.label}
                words={t('削除', 'Remove')}
                onClick={() => onChange(listIn(value).toSpliced(at, 1))}
              />
            )}
          </span>
        );
      })}
      {item && onChange && (
        <Action of={label} words={t('追加', 'Add')} onClick={() => onChange([...listIn(value), null])} />
      )}
    </div>
  );
}

function Ticks({ choices, value, words, label, onChange }: ValueProps & { choices: unknown[] }): ReactNode {
  const { t } = useLang();
  const chosen = listIn(value);
  return (
    <div className="row value-ticks" role="group" aria-label={label}>
      {choices.map((choice, index) => (
        <Checkbox
          key={index}
          checked={chosen.includes(choice)}
          onChange={(isOn) => onChange?.(isOn ? [...chosen, choice] : chosen.filter((one) => one !== choice))}
        >
          {wordOf(choice, words, t)}
        </Checkbox>
      ))}
    </div>
  );
}

function Either({ options, ...props }: ValueProps & { options: Schema[] }): ReactNode {
  const { t } = useLang();
  const { value, words, label, onChange } = props;
  const chosen = optionOf(options, value);
  const isFixed = 'const' in options[chosen];
  return (
    <div className="row">
      {onChange && (
        <select
          aria-label={`${label} ${t('指定の方法', 'Kind of value')}`}
          value={chosen}
          onChange={({ target }) => onChange(blankOf(options[Number(target.value)]))}
        >
          {options.map((option, index) => (
            <option key={index} value={index}>
              {wordOf(option.const, words, t) ||
                (isSingle(option) ? t('値を指定', 'One value') : t('範囲・表で指定', 'A range or table'))}
            </option>
          ))}
        </select>
      )}
      {!(onChange && isFixed) && <ValueForm {...props} schema={options[chosen]} />}
    </div>
  );
}

/** A parameter's value of any shape, in full. With `onChange`, each of its cells can be edited. */
export function ValueForm(props: ValueProps): ReactNode {
  const shape = shapeOf(props.schema);
  switch (shape.kind) {
    case 'fields':
      return <NamedRows {...props} fields={shape.fields} />;
    case 'map':
      return <KeyedRows {...props} item={shape.item} />;
    case 'tuple':
      return <Line {...props} items={shape.items} />;
    case 'either':
      return <Either {...props} options={shape.options} />;
    case 'list': {
      const { item } = shape;
      if (!isSingle(item)) return <Rows {...props} item={item} />;
      if (item.enum && props.onChange) return <Ticks {...props} choices={item.enum} />;
      return <Line {...props} items={listIn(props.value).map(() => item)} item={item} />;
    }
    default:
      return <ValueCell {...props} />;
  }
}
