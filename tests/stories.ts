// The one list of stories. Whatever must hold for every story is tested on each of these links.
import { LESSONS } from "../www/stories/lessons/data";
import { RESULTS } from "../www/stories/paper/results";

export const FIGURE = "pi=32784615&merges=1-2,3-4,6-7,5-8,10-12,9-11,13-14";
export const GRIDDED = "pi=1,11,9,3,4,12,10,2,13,5,6,8,15,14,16,7&strategy=gridding&d=4";
/** Two rising runs. */
export const AVOIDS_321 = "pi=3,4,1,6,2,8,5,9,7";
/** Nine of σ's entries are already missing, and it takes many strikes to see that. */
export const LONG =
  "pi=16,8,36,39,9,13,2,23,35,11,38,33,27,4,19,25,40,14,1,28,15,3,18,17,22,10,6,32,5,12,34,37,30,7,21,26,24,20,29,31&sigma=7,4,6,2,8,11,1,12,9,5,10,13,3,14";
/** Its width is 4, and that takes groups of several points. */
export const GROUPED =
  "pi=15,10,30,17,23,1,19,29,8,24,14,16,35,37,2,25,40,36,6,31,26,18,7,12,39,27,38,33,5,4,13,32,22,11,20,21,9,28,34,3";
/** What its proof among the fixtures opens as. Groups that are found can vary with the time given. */
export const GROUPED_PROOF = `${GROUPED}&merges=35-36,29-30,11-12,13-14,25-27,33-41,34-37,5-7,17-18,28-32,1-4,31-47,44-49,15-19,3-8,10-16,23-24,2-51,20-53,45-50,21-56,38-39,9-43,26-46,22-57,48-55,60-62,40-42,58-63,59-61,52-65,64-67,54-68,66-70,6-69,71-73,75-76,72-74,77-78&why=proof&lower=4&groups=1-2,5,6,8,9,10,12,14-20,19,21,22,23,24,26,28,30,31-34,33,38`;
const MESH = "(231,+{(0,0),(1,1),(2,3)})";

/** By their folder in www/stories. */
export const STORIES = {
  run: [
    "",
    "step=4",
    `${FIGURE}&sigma=132&step=4&occurrence=5&zoom=3,1,6&layers=-views,next`,
    "step=4&panel=graph&over=graph",
    `${GRIDDED}&sigma=321&step=4&beat=1`,
    "pi=741852963&sigma=231&strategy=gridding&d=3&r=3&step=1",
    "pi=2+4+1+3&strategy=gridding&d=1",
    `pi=2,5,3,1,4,7,6,9,10,8&sigma=${MESH}`,
    "pi=2+5+-1+2+2&pi-as=keep-ties&sigma=12",
    `${AVOIDS_321}&sigma=231,+321&pattern=2&strategy=monotone`,
  ],
  why: [
    `${FIGURE}&sigma=132&why=answer&at=2`,
    "pi=2,5,3,1,4,7,6&sigma=2-41-3&why=answer&at=3",
    `pi=2,5,3,1,4,7,6,9,10,8&sigma=${MESH}&why=answer`,
    `${AVOIDS_321}&sigma=25413&why=answer`,
    "pi=2,1,3,9,7,8,5,4,6,11,12,10&sigma=2413&why=answer&at=1",
    "pi=2+5+-1+2+2&pi-as=keep-ties&sigma=132&why=answer",
    `${LONG}&why=answer&at=3`,
    `${FIGURE}&why=width&at=1&pair=5,8`,
    `${GROUPED_PROOF}&at=1`,
    "pi=2413&merges=1-2,3-4,5-6&why=proof&lower=2&search=1,2,3,4",
  ],
  structure: ["grid", "width", "blocks", "pair"].map((kind) => `panel=structure&evidence=${kind}`),
  subproblems: [
    "step=6&panel=matching",
    "step=6&panel=matching&layers=splits",
    "sigma=3142&step=7&panel=matching&inside=13&layers=splits",
  ],
  "by-hand": [`${FIGURE}&mode=merge&step=3&pick=5,8`],
  edit: ["mode=edit&pi=25314&sigma=4321&selected=1,3"],
  paper: [
    ...RESULTS.map(({ id }) => `mode=paper&result=${id}&still=2`),
    "mode=paper&result=4.2&still=13&size=9,6&cells=1-1,2-1,1-5,2-6,9-6",
    `mode=paper&result=5.3&still=11&${FIGURE}&sigma=2413&on=mine&merge=6&pick=13,14`,
    "mode=hardness",
    "mode=hardness&parts=2,2&dimensions=3&turn=30",
  ],
  exercise: [
    "mode=exercise&task=merge&width=2&pi=32784615&merges=1-2,3-4&step=2&pick=6,7",
    "mode=exercise&task=merge&pi=2413&answer=given-up&step=1",
    "mode=exercise&task=find&pi=32784615&sigma=2413&points=1,3,5,8",
    "mode=exercise&task=grid&pi=32784615&r=2&points=1,2,3,4",
  ],
  lessons: LESSONS.map(({ id }) => `mode=lessons&lesson=${id}&screen=3&reveal=1`),
};

export const LINKS = Object.values(STORIES).flat();

/** An order for `drawOrder`, of what a show has on screen. */
export const orderOf = ({ story, player, zoom }, subject, more = {}) => ({
  subject,
  story: story.value,
  moment: { step: player.step.value, beat: player.beat.value },
  zoom: zoom.value,
  scale: 1,
  mostFrames: 64,
  forTex: false,
  hasWords: true,
  ...more,
});
