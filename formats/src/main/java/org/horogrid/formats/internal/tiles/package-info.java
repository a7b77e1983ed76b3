/** Reading lists of tiles and of pairs of tiles. */
package org.horogrid.formats.internal.tiles;
