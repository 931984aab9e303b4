import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useLang } from '../lang/lang';
import { Dialog } from '../ui/dialog';

interface DraftButtonProps<Value> {
  label: string;
  title: string;
  /** The parameter and value of the address with which the dialog opens by itself. */
  opensAt?: [name: string, value: string];
  initial: Value;
  onChosen: (value: Value) => void;
  /** Takes back what an earlier check was told. */
  takeBack?: { label: string; act: () => void };
  children: (value: Value, setValue: (value: Value) => void) => ReactNode;
}

function Form<Value>(props: DraftButtonProps<Value> & { close: () => void }): ReactNode {
  const { title, initial, onChosen, takeBack, children, close } = props;
  const { t } = useLang();
  const [value, setValue] = useState(initial);
  const andClose = (act: () => void) => (): void => {
    act();
    close();
  };
  const submit = (
    <>
      {takeBack && (
        <button type="button" onClick={andClose(takeBack.act)}>
          {takeBack.label}
        </button>
      )}
      <button className="primary">{t('決定', 'Choose')}</button>
    </>
  );
  return (
    <Dialog title={title} onClose={close} submit={submit} onSubmit={andClose(() => onChosen(value))}>
      {children(value, setValue)}
    </Dialog>
  );
}

/** Asks for one change in a dialog. Nothing is sent until the reviewer has the design checked again. */
export function DraftButton<Value>(props: DraftButtonProps<Value>): ReactNode {
  const { label, title, opensAt } = props;
  const [search, setSearch] = useSearchParams();
  const isAsked = opensAt !== undefined && search.get(opensAt[0]) === opensAt[1];
  const [isOpen, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    if (isAsked)
      setSearch(
        [...search].filter(([name]) => name !== opensAt[0]),
        { replace: true },
      );
  };
  return (
    <>
      <button type="button" className="small" aria-label={`${label}: ${title}`} onClick={() => setOpen(true)}>
        {label}
      </button>
      {(isOpen || isAsked) && <Form {...props} close={close} />}
    </>
  );
}
