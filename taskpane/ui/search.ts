/** Text as searches compare it: lower case, plain widths and digits, words split by one space. */
export function fold(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+|(?<!\d)\.|\.(?!\d)/gu, " ")
    .replace(/ +/g, " ")
    .trim();
}

export function searchTerms(query: string): string[] {
  // Chinese and Japanese are typed without a space before a number or a Latin word.
  const spaced = fold(query).replace(/[\u3040-\u9fff]+/g, " $& ");
  return spaced.split(" ").filter(Boolean);
}

/** Text prepared for `match`. */
export function searchable(parts: readonly string[]): string {
  return ` ${parts.map(fold).join(" | ")} `;
}

/** How well a term fits: 3 a whole word, 2 a word's start, 1 inside a word, 0 not at all. */
export function match(text: string, term: string): number {
  if (!text.includes(term)) return 0;
  if (text.includes(` ${term} `)) return 3;
  if (text.includes(` ${term}`)) return 2;
  // The middle of a code, or a few letters of a Latin word, is chance.
  return /^(\d+|[a-z]{1,3})$/.test(term) ? 0 : 1;
}

/** The items that every term fits, best first. `bonus` settles the order among them. */
export function rank<T>(
  items: readonly T[],
  terms: readonly string[],
  fit: (item: T, term: string) => number,
  bonus: (item: T) => number,
): T[] {
  if (terms.length === 0) return [];
  const hits: { item: T; score: number }[] = [];
  for (const item of items) {
    let score = 0;
    const fits = terms.every((term) => {
      const points = fit(item, term);
      score += points;
      return points > 0;
    });
    if (fits) hits.push({ item, score: score + bonus(item) });
  }
  return hits.sort((a, b) => b.score - a.score).map(({ item }) => item);
}
