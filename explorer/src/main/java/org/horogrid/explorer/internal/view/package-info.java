/** What the page draws and describes: geometry, layers, tiles and routes. */
package org.horogrid.explorer.internal.view;
