import type { ParametersView, ParameterView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { api, withParams } from '../api/client';
import { useApi } from '../api/hooks';
import { SCREENS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { useStored } from '../ui/use-stored';

export const STANDARD_SCREENS = {
  parameters: text('数値の確認・訂正', 'Confirm or correct its numbers'),
  corrections: text('確認・訂正の試算と採用', 'Preview and adopt the corrections'),
  edition: text('新しい版の入力', 'Enter a new edition'),
};
type Screen = keyof typeof STANDARD_SCREENS;

export function standardAddress(screen: Screen, id: string): string {
  return withParams(`/standards/${screen}`, { id });
}

export interface Shown {
  /** The pack that the address names. */
  id: string;
  standard: ParametersView;
}

/** What has been entered for a standard. It lasts while the window is open, so a look at a design loses nothing. */
export function useEntered<Entered>(
  name: string,
  id: string,
  blank: Entered,
): [Entered, (entered: Entered | undefined) => void] {
  const [json, store] = useStored('sessionStorage', `${name}.${id}`);
  return [
    json ? (JSON.parse(json) as Entered) : blank,
    (entered) => store(entered ? JSON.stringify(entered) : ''),
  ];
}

export function matches({ title, key, clause }: ParameterView, search: string): boolean {
  const level = (words: string): string => words.normalize('NFKC').toLowerCase();
  const words = level([title.ja, title.en, key, clause?.ja, clause?.en].join(' '));
  return level(search)
    .split(/\s+/)
    .every((word) => words.includes(word));
}

interface StandardScreenProps {
  screen: Screen;
  about: string;
  body: (shown: Shown) => ReactNode;
}

/** A screen about the parameters of the standard that the address names. */
export function StandardScreen({ screen, about, body: Body }: StandardScreenProps): ReactNode {
  const { t } = useLang();
  const id = useSearchParams()[0].get('id') ?? '';
  const query = useApi<ParametersView>(api('packs', id, 'parameters'), {}, ({ uncounted }) => uncounted > 0);
  const parent =
    screen === 'corrections'
      ? { to: standardAddress('parameters', id), title: t(STANDARD_SCREENS.parameters) }
      : { to: '/standards', title: t(SCREENS.standards) };
  return (
    <Page key={`${screen} ${id}`} title={t(STANDARD_SCREENS[screen])} about={about} parent={parent}>
      <Loaded query={query}>{(standard) => <Body id={id} standard={standard} />}</Loaded>
    </Page>
  );
}
