import type { ChangesBody, ParameterView } from '@pipeaudit/service/answers';
import { useEntered } from './standard-screen';

export type Correction = NonNullable<ChangesBody['corrections']>[number];

export interface Corrections {
  all: Correction[];
  of: (parameter: ParameterView) => Correction | undefined;
  /** A correction keeps the version at which it was begun, so that a change made meanwhile is noticed. */
  edit: (parameter: ParameterView, fields: Partial<Correction>) => void;
  drop: (key: string) => void;
  clear: () => void;
}

/**
 * The confirmations and corrections that have been entered for a standard, and are not adopted yet. One that is emptied is
 * dropped, unless `keepsEmpty`.
 */
export function useCorrections(id: string, { keepsEmpty = false } = {}): Corrections {
  const [all, store] = useEntered<Correction[]>('corrections', id, []);
  const of = ({ key }: ParameterView): Correction | undefined => all.find((one) => one.key === key);
  const drop = (key: string): void => store(all.filter((one) => one.key !== key));
  const edit = (parameter: ParameterView, fields: Partial<Correction>): void => {
    const { key, version } = parameter;
    const earlier = of(parameter);
    const next = { key, version, page: '', ...earlier, ...fields };
    if (!keepsEmpty && next.page === '' && next.value === undefined && next.clause === undefined) drop(key);
    else store(earlier ? all.with(all.indexOf(earlier), next) : [...all, next]);
  };
  return { all, of, edit, drop, clear: () => store(undefined) };
}
