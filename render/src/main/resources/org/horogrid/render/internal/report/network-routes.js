/**
 * The library's next hops. Each target has the changes from the one before, in pairs: the step to a node, and its
 * choice. A choice of -1 means no link, and -2 a node that the page leaves out.
 * @typedef {{ targets: number[], changes: number[][] }} StoredRoutes
 */

/**
 * Follows a message. It is lost if it comes to a node twice.
 * @param {StoredRoutes} routes
 * @param {number} from
 * @param {number} to
 * @returns {{ nodes: number[], end: "delivered" | "lost" | "hidden" | "unknown" }}
 */
export function follow({ targets, changes }, from, to) {
  const index = targets.indexOf(to);
  if (index < 0) return { nodes: [], end: "unknown" };
  /** @type {Map<number, number>} */
  const next = new Map();
  for (const changed of changes.slice(0, index + 1)) {
    for (let i = 0, node = 0; i < changed.length; i += 2) next.set((node += changed[i]), changed[i + 1]);
  }
  const [nodes, seen] = [[from], new Set()];
  for (let at = from; at !== to; nodes.push(at)) {
    if (seen.has(at)) return { nodes, end: "lost" };
    seen.add(at);
    at = next.get(at) ?? -1;
    if (at < 0) return { nodes, end: at === -1 ? "lost" : "hidden" };
  }
  return { nodes, end: "delivered" };
}

/** The hops of a shortest path, if there is one. @param {number[][]} neighbours @param {number} from @param {number} to */
export function fewestHops(neighbours, from, to) {
  const hops = new Map([[from, 0]]);
  for (const [node, count] of hops) {
    for (const other of neighbours[node]) if (!hops.has(other)) hops.set(other, count + 1);
  }
  return hops.get(to);
}
