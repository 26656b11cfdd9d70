import { type ReactNode, useEffect, useRef } from "react";

/** A list, or the page opened from it. Coming back, the user is at the entry they left from. */
export function ListOrPage({
  page,
  children,
}: {
  page?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const left = useRef<HTMLElement>(undefined);
  const open = page !== undefined;
  useEffect(() => {
    if (!open && document.activeElement === document.body) left.current?.focus();
  }, [open]);
  return (
    <>
      {page}
      <div hidden={open} onFocus={({ target }) => (left.current = target)}>
        {children}
      </div>
    </>
  );
}
