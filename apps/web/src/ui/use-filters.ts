import { useSearchParams } from 'react-router';

export interface Bound {
  value: string;
  onChange: (value: string) => void;
}

export interface Filters<Name extends string> {
  /** Blank when not set. */
  values: Record<Name, string>;
  page: number;
  isFiltered: boolean;
  /** The props of a filter's control. A change also goes back to the first page. */
  bind: (name: Name) => Bound;
  bindFlag: (name: Name) => { checked: boolean; onChange: (checked: boolean) => void };
  /** Changes several at once. */
  set: (values: Partial<Record<Name, string>>) => void;
  setPage: (page: number) => void;
  clear: () => void;
}

/** A list's filters and page, kept in the address so that it can be bookmarked and sent. */
export function useFilters<Name extends string = never>(...names: Name[]): Filters<Name> {
  const [params, setParams] = useSearchParams();
  const change = (entries: [string, string][], replace: boolean): void => {
    const next = new URLSearchParams(window.location.search);
    next.delete('page');
    for (const [name, value] of entries) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace });
  };
  const page = Number(params.get('page'));
  return {
    values: Object.fromEntries(names.map((name) => [name, params.get(name) ?? ''])) as Record<Name, string>,
    page: Number.isSafeInteger(page) && page > 0 ? page : 1,
    isFiltered: names.some((name) => params.get(name)),
    bind: (name) => ({ value: params.get(name) ?? '', onChange: (value) => change([[name, value]], true) }),
    bindFlag: (name) => ({
      checked: params.get(name) === 'true',
      onChange: (checked) => change([[name, checked ? 'true' : '']], true),
    }),
    set: (values) => change(Object.entries(values) as [string, string][], true),
    setPage: (next) => change([['page', next > 1 ? String(next) : '']], false),
    clear: () =>
      change(
        names.map((name) => [name, '']),
        true,
      ),
  };
}
