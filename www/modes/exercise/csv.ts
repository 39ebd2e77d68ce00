/** A spreadsheet takes a cell that begins so for a formula, even within quotes. */
const LIKE_A_FORMULA = /^[\s=+\-@＝＋－＠]/;

function cellOf(text: string): string {
  return `"${LIKE_A_FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** With a byte order mark, by which spreadsheets know UTF-8. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(cellOf).join(",")}\r\n`).join("")}`;
}
