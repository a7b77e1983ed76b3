/** One view of a tiling: where it looks, which tiles it shows, and how they are painted. */
package org.horogrid.render.internal.scene;
