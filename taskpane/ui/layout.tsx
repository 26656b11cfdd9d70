import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface Props {
  children: ReactNode;
  className?: string;
}

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", minWidth: 0 },
  row: { display: "flex", alignItems: "center", gap: "8px", "& button": { flexShrink: 0 } },
  spread: { justifyContent: "space-between" },
  wrap: { flexWrap: "wrap", rowGap: "4px" },
  title: { ...typographyStyles.subtitle2, margin: 0 },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  note: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  code: {
    ...typographyStyles.caption1,
    fontFamily: tokens.fontFamilyMonospace,
    lineHeight: "18px",
    whiteSpace: "pre-wrap",
  },
  well: {
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  card: {
    padding: "10px",
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    "& > li": { padding: "6px 0" },
    "& > li + li": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
});

export function Stack({ gap = 12, className, children }: Props & { gap?: number }): ReactNode {
  return (
    <div className={mergeClasses(useStyles().stack, className)} style={{ gap }}>
      {children}
    </div>
  );
}

export function Row(props: Props & { spread?: boolean; wrap?: boolean }): ReactNode {
  const { row, spread, wrap } = useStyles();
  const classes = mergeClasses(row, props.spread && spread, props.wrap && wrap, props.className);
  return <div className={classes}>{props.children}</div>;
}

/** Heads a page. With `focus`, it is scrolled to and read out when the page opens. */
export function Title({ children, focus }: Props & { focus?: boolean }): ReactNode {
  const { title } = useStyles();
  return (
    <h2 className={title} style={{ outline: 0 }} tabIndex={-1} ref={focus ? takeFocus : undefined}>
      {children}
    </h2>
  );
}

function takeFocus(heading: HTMLElement | null): void {
  // Someone stepping through the tabs keeps their place.
  if (document.activeElement?.role === "tab") return;
  heading?.closest("[role=tabpanel]")?.scrollTo(0, 0);
  heading?.focus();
}

export function Heading({ children }: Props): ReactNode {
  return <h3 className={useStyles().heading}>{children}</h3>;
}

export function Section({ title, children }: Props & { title: string }): ReactNode {
  return (
    <Stack gap={6}>
      <Heading>{title}</Heading>
      {children}
    </Stack>
  );
}

/** Small, quiet text. */
export function Note({ children }: Props): ReactNode {
  return <span className={useStyles().note}>{children}</span>;
}

export function Code({ children, className }: Props): ReactNode {
  return <code className={mergeClasses(useStyles().code, className)}>{children}</code>;
}

/** A shaded block, for equations and formulas. */
export function Well({ children }: Props): ReactNode {
  return (
    <Stack gap={6} className={useStyles().well}>
      {children}
    </Stack>
  );
}

export function Card({ children }: Props): ReactNode {
  return (
    <Stack gap={6} className={useStyles().card}>
      {children}
    </Stack>
  );
}

/** `li` elements with a rule between them. */
export function List({ children }: Props): ReactNode {
  return <ul className={useStyles().list}>{children}</ul>;
}
