import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { useLang } from '../lang/lang';

interface DialogProps {
  title: string;
  onClose: () => void;
  /** The button that carries out the dialog's form. */
  submit?: ReactNode;
  onSubmit?: () => void;
  children: ReactNode;
}

/** Modal for as long as it is rendered. The browser traps the focus, and gives it back on closing. */
export function Dialog({ title, onClose, submit, onSubmit, children }: DialogProps): ReactNode {
  const { t } = useLang();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onCancel={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <div className="row end">
          <button type="button" onClick={onClose}>
            {submit ? t('やめる', 'Go back') : t('閉じる', 'Close')}
          </button>
          {submit}
        </div>
      </form>
    </dialog>
  );
}
