/** Bounds on the work that one call or one file may cause. docs/performance.md lists them for users. */
export const LIMITS = {
  /** Argument lists that one type may stand for. */
  members: 10_000,
  /** Aliases, constraints and variadic elements nested in one another. */
  depth: 50,
  /** Distinguishable ways in which the arguments of one call can line up with the parameters. */
  combinations: 10_000,
  /** Edited copies of one file that are compiled. */
  compilations: 64,
  /** Other files that are compiled for an edit that changes an exported type. */
  importers: 30,
  /** Calls and components that a callback is followed into, one inside the other. */
  calls: 6,
  /** Places that one callback is followed to. */
  mentions: 200,
} as const;

/** Thrown where an analysis would pass one of the limits. The message names the limit. */
export class TooLarge extends Error {
  constructor(limit: "members" | "depth" | "combinations") {
    super(
      `more than ${LIMITS[limit]} ${{ members: "members in a union", depth: "levels of nested types", combinations: "combinations" }[limit]}`,
    );
  }
}
