// Fails `npm test -- types` when the package's declarations drift from the core's module `report`.
// They are written by hand because they promise more: which names a field takes, and which fields
// go together. So only the fields and their kinds of value are compared.
import type * as Core from "../build/wasm/permwidth.js";
import type * as Api from "../npm/index.js";

type Shape<T> = T extends string
  ? string
  : T extends (infer Item)[]
    ? Shape<Item>[]
    : T extends object
      ? { [Key in keyof T]-?: Shape<T[Key]> }
      : T;

type Same<A, B> = [Shape<A>, Shape<B>] extends [Shape<B>, Shape<A>] ? true : false;

/** The package makes these two fields of its own: options are an object there, not a string. */
type Flat<T> = Omit<T, "offer" | "options">;
/** A set's members have the shape of the whole. */
type Whole<T> = Omit<T, "patterns"> & { isSet: "patterns" extends keyof T ? true : false };

export const agreement: Record<string, true> = {
  match: true satisfies Same<Whole<Api.Match>, Whole<Core.ReportMatch>>,
  count: true satisfies Same<Whole<Api.Count>, Whole<Core.ReportCount>>,
  profile: true satisfies Same<Api.Profile, Core.ReportProfile>,
  missing: true satisfies Same<Api.Missing, Core.ReportMissing>,
  proved: true satisfies Same<Api.Proved, Core.ReportProved>,
  decompose: true satisfies Same<Api.Decomposition | { grid: Api.Grid }, Core.ReportDecompose>,
  width: true satisfies Same<Api.Width, Core.ReportWidth>,
  provedWidth: true satisfies Same<Api.ProvedWidth, Core.ReportProvedWidth>,
  offer: true satisfies Same<Flat<Api.Offer>, Flat<Core.ReportOffer>>,
  doubt: true satisfies Same<Flat<Api.Doubt>, Flat<Core.ReportDoubt>>,
  reading: true satisfies Same<
    Record<keyof Api.Text["reading"], true>,
    Record<keyof Core.ReportReading, true>
  >,
};
