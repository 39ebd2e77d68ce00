// The lessons' markup.
//
//   {4|familyWidth}   a claim: what is shown, then the fact and its arguments
//   {3|not width}     a claim that the fact is something else, for a wrong answer
//   #11               a rectangle's name
//   **term**  *variable*  ^exponent^
//   [x-view:words]    words in one of the plot's colours

export type Piece =
  | { kind: "words"; text: string }
  | { kind: "name"; label: number }
  | { kind: "claim"; shown: string; fact: string }
  | { kind: "styled"; style: "b" | "i" | "sup"; colour?: string; inner: string };

const MARK = /(\{[^}]+\}|#\d+|\*\*.+?\*\*|\*.+?\*|\^.+?\^|\[[a-z-]+:[^\]]+\])/;

function pieceOf(mark: string): Piece {
  const inner = mark.slice(1, -1);
  if (mark.startsWith("#")) return { kind: "name", label: Number(mark.slice(1)) - 1 };
  if (mark.startsWith("**")) return { kind: "styled", style: "b", inner: mark.slice(2, -2) };
  if (mark.startsWith("*")) return { kind: "styled", style: "i", inner };
  if (mark.startsWith("^")) return { kind: "styled", style: "sup", inner };
  if (mark.startsWith("[")) {
    const colon = inner.indexOf(":");
    const colour = inner.slice(0, colon);
    return { kind: "styled", style: "b", colour, inner: inner.slice(colon + 1) };
  }
  const [shown = "", fact = ""] = inner.split("|");
  return { kind: "claim", shown, fact };
}

/** The outermost pieces. What a claim shows, and what a style holds, is markup again. */
export function pieces(prose: string): Piece[] {
  return prose
    .split(MARK)
    .map((part, index): Piece => (index % 2 ? pieceOf(part) : { kind: "words", text: part }));
}
