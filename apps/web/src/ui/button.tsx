import type { ComponentProps, ReactNode } from 'react';

type ButtonProps = ComponentProps<'button'> & { unavailable?: boolean; busy?: boolean };

/** A button that can be out of use for a while. Unlike a disabled one, it keeps the keyboard's focus. */
export function Button({ unavailable, busy, onClick, ...rest }: ButtonProps): ReactNode {
  const isOff = unavailable || busy;
  return (
    <button
      type="button"
      aria-disabled={isOff}
      aria-busy={busy}
      onClick={isOff ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  );
}
