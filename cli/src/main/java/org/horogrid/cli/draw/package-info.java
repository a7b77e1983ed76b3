/** The commands that show the plane, as a picture or in the browser. */
package org.horogrid.cli.draw;
