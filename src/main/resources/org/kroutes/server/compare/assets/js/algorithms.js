export const GRAPHHOPPER = "alternative_route";

/**
 * What the page offers. An algorithm that `differs` looks for unlike routes and takes an overlap limit; one that is
 * `timed` takes a departure time.
 * @type {Record<string, {label: string, about: string, differs?: boolean, timed?: boolean}>}
 */
export const ALGORITHMS = {
  diverse: { label: "Diverse", about: "Short routes that differ from each other", differs: true },
  yen: { label: "Yen", about: "The K cheapest loopless routes, by deviations", timed: true },
  mgf: { label: "MGF", about: "The K cheapest loopless routes, by K labels a node" },
  yen_classic: { label: "Yen, classic", about: "As published, with a full search for each spur: slow", timed: true },
  mgf_classic: { label: "MGF, classic", about: "As published: it can lose routes" },
  gf: { label: "Generalized Floyd", about: "Without the recurrence check: routes may loop" },
  [GRAPHHOPPER]: { label: "GraphHopper", about: "GraphHopper's own alternative_route", differs: true },
};
