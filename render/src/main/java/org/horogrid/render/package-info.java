/** Pictures, animations, plots and reports, and their settings. */
package org.horogrid.render;
