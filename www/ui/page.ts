// The page's one view, and all that follows from it.
import { Address } from "../state/address";
import { Findings } from "../state/findings";
import { Store } from "../state/store";
import { OPENING } from "../state/view";
import { Show } from "../stories/show";

export const store = new Store(OPENING);
export const findings = new Findings(store);
export const { inputs, decomposition, verdicts, answer, width, structure } = findings;
export const show = new Show(findings);
export const { player } = show;
export const address = new Address(store, inputs);
