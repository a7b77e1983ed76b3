/** Where tiles lie in the Poincaré disc, and which tile holds a point. */
package org.horogrid.grid.internal.geometry;
