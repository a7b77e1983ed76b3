/** The names of tiles: how each notation is read and written. */
package org.horogrid.grid.internal.notation;
