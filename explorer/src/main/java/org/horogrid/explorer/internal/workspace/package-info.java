/** All that the server keeps for each tiling, and the edits that the page makes to the cells. */
package org.horogrid.explorer.internal.workspace;
