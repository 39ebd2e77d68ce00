// What a result of the paper is made of. Its words are in the markup of ../prose.ts.
import type { Still } from "../../story/story";
import type { Prose } from "../prose";
import type { Reduced } from "../reduction/reduced";
import type { Given } from "./given";

/** One idea of a proof. */
export interface Step extends Omit<Still, "heading" | "words" | "note"> {
  /** The argument, which holds for any instance. */
  words: Prose;
  /** What the argument comes to in this picture. */
  here?: Prose;
  /** The part of the hypothesis that this instance breaks. */
  breach?: Prose | false | undefined;
  /** Section 6's graph, for the editor beside the plot. */
  reduced?: Reduced;
}

export interface Result {
  /** Its number in the paper, which is also its name in the link. */
  id: string;
  /** A result that is not the paper's has none. */
  kind?: "Theorem" | "Lemma" | "Proposition" | "Corollary" | "Claim" | "Definition";
  title: Prose;
  statement: Prose;
  /** The results that its proof rests on. */
  uses: readonly string[];
  misprints?: readonly Prose[];
  /** The most points of the viewer's own π that it is drawn for, if it takes one. */
  mostPoints?: number;
  /** Whether its example is the same for every seed. */
  hasOneExample?: boolean;
  /** Every instance gets the same steps, making the same argument. Only pictures and `here` differ. */
  tell(given: Given): Promise<Step[]>;
}

/** "Lemma A.2" */
export function nameOf({ kind, id, title }: Result): string {
  return kind ? `${kind} ${id}` : title;
}

/** "Lemma A.2: wide blocks make a grid" */
export function headlineOf(result: Result): Prose {
  return result.kind ? `${nameOf(result)}: ${result.title}` : result.title;
}
