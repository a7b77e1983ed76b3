/** Tilings and their tiles, with routes, notations, splittings and lattices. */
package org.horogrid.grid;
