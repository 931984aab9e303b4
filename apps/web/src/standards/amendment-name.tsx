import type { AmendmentView } from '@pipeaudit/service/answers';
import { createContext, type ReactNode, use } from 'react';
import { usePacks } from '../api/hooks';
import { useLang } from '../lang/lang';

type Named = Pick<AmendmentView, 'id' | 'title' | 'clause' | 'after'>;

const LONGEST = 40;

/** The amendments of a pack that is being previewed, and is not installed yet. */
export const DraftAmendments = createContext<readonly Named[]>([]);

/** Names an amendment by its title, or else by its clause and the start of its new text. */
export function useAmendmentName(): (id: string) => string {
  const { t } = useLang();
  const known = [...use(DraftAmendments), ...(usePacks().data ?? []).flatMap((pack) => pack.amendments)];
  return (id) => {
    const amendment = known.find((one) => one.id === id);
    if (!amendment) return id;
    if (amendment.title) return t(amendment.title);
    const after = t(amendment.after);
    return `${t(amendment.clause)} ${after.length > LONGEST ? `${after.slice(0, LONGEST)}…` : after}`;
  };
}

export function AmendmentName({ id }: { id: string }): ReactNode {
  return useAmendmentName()(id);
}
