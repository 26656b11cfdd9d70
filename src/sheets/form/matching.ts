/**
 * Joins two tables by a name that the user types in both. Names are compared as plain text:
 * SUMIFS and COUNTIFS would read `*`, `?` and `<` in one as operators.
 */

/** For each of `names`, the figure in its row of another table; incomplete if there is none. */
export function figureFor(names: string, among: string, figures: string): string {
  return `XLOOKUP(${names}&"",${among}&"",IF(ISNUMBER(${figures}),${figures},[!incomplete]),[!incomplete])`;
}

/** For each of `names`, the sum of `numbers` over the rows that bear it. Every row needs a number. */
export function sumFor(names: string, among: string, numbers: string): string {
  return `MMULT(--(${names}&""=TRANSPOSE(${among}&"")),${numbers})`;
}

/** For each of `names`, how many rows bear it. */
export function countFor(names: string, among: string): string {
  return sumFor(names, among, `SEQUENCE(ROWS(${among}),1,1,0)`);
}

/** For each of `names`, 1 if it is blank or not in the list, else 0. */
export function unlisted(names: string, among: string): string {
  return `(1-(${names}<>"")*ISNUMBER(XMATCH(${names}&"",${among}&"")))`;
}
