// Examples of a chosen length for the present σ: one that avoids it, and a random one to compare.
import "./grown-examples.css";
import type { JSX } from "preact";
import { number } from "../../picture/format";
import { notices } from "../../state/notices";
import { compute } from "../../worker/pool";
import { inputs, store } from "../page";
import { openMade } from "./examples";

const LENGTHS = [20, 100, 500, 2000];
const GROWING_SECONDS = 30;
/** From this length on, growing takes long enough to be worth a word. */
const SLOW_LENGTH = 500;

const newSeed = (): number => Math.floor(Math.random() * 2 ** 32);

async function avoider(length: number): Promise<{ text: string }> {
  const patterns = inputs.sigma.patterns.peek();
  if (!patterns) throw new Error("give a pattern σ first");
  if (length >= SLOW_LENGTH) notices.note(`Growing ${number(length)} points that avoid σ…`);
  const text = await compute("avoider", [patterns, length, newSeed(), GROWING_SECONDS]);
  notices.dismiss();
  return { text };
}

function random(length: number): Promise<{ text: string }> {
  return compute("generate", [{ kind: "random", length, seed: newSeed() }]);
}

function Lengths(props: { label: string; hint: string; make: typeof random }): JSX.Element {
  const open = (length: number): Promise<void> =>
    openMade(props.make(length), { sigma: store.view.peek().sigma }).catch((error) =>
      notices.report("No example was made", error),
    );
  return (
    <fieldset class="menu-lengths" aria-label={props.label}>
      <span>
        {props.label} <small>{props.hint}</small>
      </span>
      {LENGTHS.map((length) => (
        <button
          key={length}
          type="button"
          class="menu-item"
          title={`${number(length)} points`}
          onClick={() => open(length)}
        >
          {number(length)}
        </button>
      ))}
    </fieldset>
  );
}

export function GrownExamples(): JSX.Element {
  return (
    <>
      <Lengths label="One that avoids σ" hint="Grown at random, not uniformly" make={avoider} />
      <Lengths label="A random one" hint="Compare their widths" make={random} />
    </>
  );
}
