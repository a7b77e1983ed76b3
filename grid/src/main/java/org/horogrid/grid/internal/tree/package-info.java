/**
 * The one door through which the other modules reach the spanning tree beneath {@code Tiling} and {@code Tile}. The
 * engines and the simulator need it because a step there costs a table lookup, where a {@code Tile} costs a copy.
 *
 * <ul>
 *   <li>The shape of the tree: {@link Tree}, {@link Kind}, {@link ArcTable} and {@link Colours}.
 *   <li>One tile in it: {@link Branches} reads it, {@link Cursor} moves it, and {@link Placed} carries it by a symmetry.
 *   <li>Many tiles as integers: {@link TileIndex} for those in use, {@link Numbering} and {@link RingWalk} for a disc.
 * </ul>
 *
 * <p>Its signatures have only these types and the exported ones, so no caller casts. For speed, most methods trust
 * their sides, levels and symbols: check what a user gave before it gets here.
 */
package org.horogrid.grid.internal.tree;
