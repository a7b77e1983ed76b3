/** The implementations of Tiling, Tile and Route, with their distances, rings and neighbour tables. */
package org.horogrid.grid.internal.plane;
